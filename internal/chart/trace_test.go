package chart

import (
	"slices"
	"strings"
	"testing"

	"nsgo/internal/stats"
)

func TestARateHoldsOverItsInterval(t *testing.T) {
	report, err := stats.Read(strings.NewReader("+ 1 0 1 cbr 500 ------- 1 0.0 1.0 0 0\nr 1.5 0 1 cbr 500 ------- 1 0.0 1.0 0 0\n"), 1)
	metric, err2 := MetricNamed("throughput")
	if err != nil || err2 != nil {
		t.Fatal(err, err2)
	}
	var c Chart
	c.AddTrace(report, metric, nil, "")
	if got := c.Series[0]; !got.Steps || !slices.Equal(got.Points, []Point{{X: 0, Y: 0}, {X: 1, Y: 4}}) {
		t.Errorf("the series is %+v", got)
	}
}

func TestDataFilesGiveTheirPoints(t *testing.T) {
	for _, text := range []string{
		"1 2\n3 4", "move 1 2\ndraw 3 4\n", "Q 1 2\nQ 3 4\n",
		"1 0 0 1 0 cwnd_ 2\n3 0 0 1 0 cwnd_ 4\n", "f t1 a_o1 ncwnd_ v2\nf t3 a_o1 ncwnd_ v4\n",
		"f -t 1 -s 0 -d 1 -n cwnd_ -a tcp -v 2 -T v\nf -t 3 -s 0 -d 1 -n cwnd_ -a tcp -v 4 -o 2 -T v\n",
	} {
		var c Chart
		found, err := c.ReadData(strings.NewReader(text), "file", nil)
		if !found || err != nil || len(c.Series) != 1 || !slices.Equal(c.Series[0].Points, []Point{{X: 1, Y: 2}, {X: 3, Y: 4}}) {
			t.Errorf("%q gives %+v, %v", text, c.Series, err)
		}
	}
}
