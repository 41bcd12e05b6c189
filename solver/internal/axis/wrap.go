package axis

import "math"

// slack bounds the rounding in a position given outside the period: 360.1 mod 360 is not quite 0.1.
func slack(given, period float64) float64 {
	if given >= 0 && given < period {
		return 0
	}
	return max(math.Abs(given), period) * 0x1p-51
}

func wrap(x, period float64) float64 {
	wrapped := math.Mod(x, period)
	if wrapped < 0 {
		wrapped += period
	}
	if min(wrapped, period-wrapped) <= slack(x, period) {
		return 0
	}
	return wrapped
}

// snap ties positions that differ only by the rounding of wrapping them. In each run of such groups, the wrapped ones
// move to the group whose position is surest. It returns how many nodes moved.
func (a *Axis) snap(given []float64) (moved int) {
	slacks := make([]float64, a.Groups())
	for group := range slacks {
		slacks[group] = math.Inf(1)
		for _, node := range a.Members(group) {
			slacks[group] = min(slacks[group], slack(given[node], a.Period))
		}
	}
	for first := 0; first < len(slacks); {
		end, surest := first+1, first
		for ; end < len(slacks) && a.At(first)-a.At(end) <= slacks[first]+slacks[end]; end++ {
			if slacks[end] < slacks[surest] {
				surest = end
			}
		}
		for ; first < end; first++ {
			if first != surest && slacks[first] > 0 {
				for _, node := range a.Members(first) {
					a.Position[node] = a.At(surest)
					moved++
				}
			}
		}
	}
	return moved
}
