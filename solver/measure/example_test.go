package measure_test

import (
	"fmt"
	"log"

	"github.com/stratacut/stratacut/solver/measure"
)

func ExampleCompare() {
	comparison, err := measure.Compare([]int32{0, 0, 1, 1}, []int32{1, 1, 0, 0})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("NMI %.3f, RMI %.3f bits per node\n", comparison.NMI, comparison.RMI)
	// Output: NMI 1.000, RMI 0.250 bits per node
}

func ExampleEntropy() {
	fmt.Printf("%.2f\n", measure.Entropy([]int{2, 1, 1}))
	// Output: 1.50
}
