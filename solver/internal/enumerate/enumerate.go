// Package enumerate finds the best partition by scoring every one.
package enumerate

import (
	"math/bits"

	"github.com/stratacut/stratacut/solver/internal/form"
	"github.com/stratacut/stratacut/solver/internal/wide"
	"github.com/stratacut/stratacut/solver/progress"
)

// MaxGroups is the most distinct positions that Best takes.
const MaxGroups = 24

// Best is the best partition, or nil if none meets the constraints.
func Best(p *form.Problem, report progress.Func) form.Partition {
	n := p.Groups
	scores := make([][]wide.Int, n)
	for k := range scores {
		scores[k] = wide.Nones(len(p.Count))
		for j := k + 1; j < len(p.Count); j++ {
			if p.Allows(k, j) {
				scores[k][j] = p.LayerScore(k, j)
			}
		}
	}
	// Bit g of a set is a cut at gap g, and a line is always cut at gap 0. The least set among equals has the longest
	// bottom layer, then the longest above that, which is the tie rule.
	step := 2
	if p.Circle {
		step = 1
	}
	var best, partition form.Partition
	bestScore := wide.None
	for cuts := 1; cuts < 1<<n; cuts += step {
		if cuts&(1<<18-1) == 1 {
			report.Report("trying every partition", float64(cuts)/float64(int(1)<<n))
		}
		if p.Layers != 0 && bits.OnesCount(uint(cuts)) != p.Layers {
			continue
		}
		partition = partition[:0]
		for rest := uint(cuts); rest != 0; rest &= rest - 1 {
			partition = append(partition, int32(bits.TrailingZeros(rest)))
		}
		partition = append(partition, partition[0]+int32(n))
		var score wide.Int
		for i, j := range partition[1:] {
			score = wide.Join(score, scores[partition[i]][j])
		}
		if bestScore.Less(score) {
			best, bestScore = append(best[:0], partition...), score
		}
	}
	return best
}
