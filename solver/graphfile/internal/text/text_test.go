package text_test

import (
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"github.com/stratacut/stratacut/solver/graphfile/internal/text"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDatesAgreeWithPackageTime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	first, last := time.Date(1000, 1, 1, 0, 0, 0, 0, time.UTC).Unix(), time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC).Unix()
	for range 3000 {
		moment := time.Unix(first+random.Int64N(last-first), 0).UTC()
		want := float64(moment.Unix()) / 86400
		for _, layout := range []string{time.RFC3339, "02/01/2006 15:04:05", "Jan 2, 2006 15:04:05", "2 January 2006 3:04:05PM"} {
			days, ok := text.Date(moment.Format(layout), true)
			require.True(t, ok, moment.Format(layout))
			require.Equal(t, want, days, moment.Format(layout))
		}
		date, clock := text.ISO(want)
		require.Equal(t, moment.Format(time.DateTime), date+" "+clock)
	}
}

func TestWhatIsNoDate(t *testing.T) {
	for _, s := range []string{"1900-02-29", "2023-04-31", "2024-13-01", "1.2.3", "10-11-12", "2024-01-01T25:00", "May Smith"} {
		_, ok := text.Date(s, true)
		assert.False(t, ok, s)
	}
}

func TestPlainAgreesWithParseFloat(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 20000 {
		s := make([]byte, 1+random.IntN(18))
		for i := range s {
			s[i] = "01234567890123456789012345.-e"[random.IntN(29)]
		}
		want, err := strconv.ParseFloat(string(s), 64)
		got, ok := text.Plain(string(s))
		require.Equal(t, err == nil || want != 0, ok, "%s", s)
		require.Equal(t, want, got, "%s", s)
	}
}

func TestNumbersAsPeopleWriteThem(t *testing.T) {
	for s, want := range map[string]float64{"1,5": 1.5, "1.234,5": 1234.5, "1\u00a0234": 1234, "1'234": 1234, "−2": -2, "１２": 12} {
		got, ok := text.Number(s, ',')
		assert.True(t, ok, s)
		assert.Equal(t, want, got, s)
	}
	for _, s := range []string{"1.5", "12.34,5", "1_000", "0x10", "NaN", "3 kg"} {
		_, ok := text.Number(s, ',')
		assert.False(t, ok, s)
	}
}
