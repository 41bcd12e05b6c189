package question

import (
	"math"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

// Family is an objective whose quality is linear in one parameter, so that the best quality is convex and piecewise linear.
type Family struct {
	Reference       float64       // any positive value of the parameter
	AtZero, AtOther *form.Problem // the problem at 0 and at Reference
	Solve           func(parameter float64) (form.Partition, error)
}

// Piece is a partition and the interval over which it is optimal. Its quality is Intercept + Slope·parameter.
type Piece struct {
	From, To         float64
	Intercept, Slope float64
	Partition        form.Partition
}

// vertex is a partition that is optimal at a value of the parameter, with its exact scores at 0 and at the reference.
type vertex struct {
	at              float64
	partition       form.Partition
	atZero, atOther wide.Int
}

// resolution is the relative difference below which two values of the parameter are the same.
const resolution = 0x1p-46

// Envelope finds every piece between two values. It solves where the lines of two known partitions cross: either a
// third partition is better there, or that is a breakpoint. This takes about two solves per piece.
func (f Family) Envelope(from, to float64, report progress.Func) ([]Piece, error) {
	left, err := f.vertexAt(from)
	if err != nil {
		return nil, err
	}
	right, err := f.vertexAt(to)
	if err != nil {
		return nil, err
	}
	var pieces []Piece
	reached := from
	finish := func(v vertex, end float64) {
		if end-reached > resolution*end || end == to && len(pieces) == 0 {
			nodes := f.AtZero.Nodes()
			intercept := f.AtZero.Quality(v.atZero, nodes)
			slope := (f.AtOther.Quality(v.atOther, nodes) - intercept) / f.Reference
			pieces, reached = append(pieces, Piece{reached, end, intercept, slope, v.partition}), end
		}
	}
	for pending := []vertex{right}; len(pending) > 0; {
		report.Report("sweeping", (reached-from)/max(to-from, math.SmallestNonzeroFloat64))
		right = pending[len(pending)-1]
		offset, rate := f.lead(right, left)
		if rate <= 0 {
			// The same line: only the interval grows.
			left.at, pending = right.at, pending[:len(pending)-1]
			continue
		}
		crossing := min(max(-offset/rate, left.at), right.at)
		if crossing > left.at && crossing < right.at {
			middle, err := f.vertexAt(crossing)
			if err != nil {
				return nil, err
			}
			if f.beats(middle, left) && f.beats(middle, right) {
				pending = append(pending, middle)
				continue
			}
		}
		finish(left, crossing)
		left, pending = right, pending[:len(pending)-1]
	}
	finish(left, to)
	pieces[len(pieces)-1].To = to
	return pieces, nil
}

func (f Family) vertexAt(parameter float64) (vertex, error) {
	partition, err := f.Solve(parameter)
	return vertex{parameter, partition, f.AtZero.Total(partition), f.AtOther.Total(partition)}, err
}

// lead is how much better a is than b, as offset + rate·parameter. The scores are subtracted before anything is rounded.
func (f Family) lead(a, b vertex) (offset, rate float64) {
	offset = f.AtZero.Quality(a.atZero.Sub(b.atZero), 0)
	rise := f.AtOther.Quality(a.atOther.Sub(b.atOther), 0) - offset
	if math.Abs(rise) <= resolution*math.Abs(offset) {
		rise = 0
	}
	return offset, rise / f.Reference
}

// beats reports whether a is better than b, by more than rounding, where a was found.
func (f Family) beats(a, b vertex) bool {
	offset, rate := f.lead(a, b)
	return offset+rate*a.at > resolution*math.Abs(offset)
}
