package measure

import (
	"math"
	"slices"
)

// maxCountingSteps is the most additions that an exact count may take.
const maxCountingSteps = 1e7

// logTables is the natural logarithm of the number of tables of whole numbers with these ascending row and column sums.
func logTables(rows, columns []int) (value float64, exact bool) {
	// One order for both ways of asking, with the fewer groups as rows, where the estimate is better.
	if len(rows) > len(columns) || len(rows) == len(columns) && slices.Compare(rows, columns) < 0 {
		rows, columns = columns, rows
	}
	if len(rows) == 1 {
		return 0, true
	}
	if columns[len(columns)-1] == 1 {
		return logFactorials(len(columns)) - logFactorials(rows...), true
	}
	a, b := rows, columns
	if countingSteps(b, a) < countingSteps(a, b) {
		a, b = b, a
	}
	if countingSteps(a, b) <= maxCountingSteps {
		if tables := countTables(a, b); !math.IsInf(tables, 0) {
			return math.Log(tables), true
		}
	}
	return estimateTables(rows, columns), false
}

func countingSteps(rows, columns []int) float64 {
	steps := 4.0
	for _, sum := range rows[:len(rows)-2] {
		steps += float64(sum)
	}
	for _, sum := range columns[:len(columns)-1] {
		steps *= float64(sum + 1)
	}
	return steps * float64(len(columns))
}

// countTables fills the table row by row. A state says how much each column but the last holds so far; the last takes
// the rest of each row. The two largest rows come first and last, where they cost nothing.
func countTables(rows, columns []int) float64 {
	columns = columns[:len(columns)-1]
	filled := []int{0} // the total of each state
	for _, sum := range columns {
		stride := len(filled)
		for i := range stride * sum {
			filled = append(filled, filled[i]+1)
		}
	}
	ways := make([]float64, len(filled))
	for state, total := range filled {
		if total <= rows[len(rows)-2] {
			ways[state] = 1
		}
	}
	for _, sum := range rows[:len(rows)-2] {
		addRow(ways, sum, columns)
	}
	tables := 0.0
	for state, total := range filled {
		if filled[len(filled)-1]-total <= rows[len(rows)-1] {
			tables += ways[state]
		}
	}
	return tables
}

// addRow spreads up to sum more units over the columns. After t passes, upTo[c] counts the ways that put exactly t in
// the columns up to c: those with none in c, and those of the pass before with one more in c.
func addRow(ways []float64, sum int, columns []int) {
	upTo := make([][]float64, len(columns))
	for c := range upTo {
		upTo[c] = slices.Clone(ways)
	}
	none := make([]float64, len(ways))
	for range sum {
		without, stride := none, 1
		for c, with := range upTo {
			span := stride * (columns[c] + 1)
			for start := 0; start < len(with); start += span {
				for state := start + span - 1; state >= start+stride; state-- {
					with[state] = without[state] + with[state-stride]
				}
				copy(with[start:start+stride], without[start:])
			}
			without, stride = with, span
		}
		for state, more := range without {
			ways[state] += more
		}
	}
}

// estimateTables is the effective-columns estimate of Jerdee, Kirkley and Newman. It counts the tables with the right
// column sums, times the chance of the row sums under the Dirichlet-multinomial law that has their variance.
func estimateTables(rows, columns []int) float64 {
	m, n, squares, value := float64(len(rows)), 0.0, 0.0, 0.0
	for _, sum := range columns {
		n, squares = n+float64(sum), squares+float64(sum)*float64(sum)
		value += logMultisets(m, float64(sum))
	}
	alpha := (n*n - n + (n*n-squares)/m) / (squares - n)
	for _, sum := range rows {
		value += logMultisets(alpha, float64(sum))
	}
	return value - logMultisets(m*alpha, n)
}

// logMultisets is ln C(kinds+size−1, size). Stirling's series avoids the difference of two huge numbers.
func logMultisets(kinds, size float64) float64 {
	if kinds < 1000 {
		return logGamma(kinds+size) - logGamma(kinds) - logGamma(size+1)
	}
	rising := (kinds+size-0.5)*math.Log1p(size/kinds) + size*(math.Log(kinds)-1) + (1/(kinds+size)-1/kinds)/12
	return rising - logGamma(size+1)
}
