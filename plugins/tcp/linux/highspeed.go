package linux

import "sort"

// highSpeedRows is table 12 of RFC 3649. Row i adds i+1 segments each round trip to
// windows up to its own, and its decrease is b(w) in 256ths.
var highSpeedRows = [...]struct{ window, decrease int }{
	{38, 128}, {118, 112}, {221, 104}, {347, 98}, {495, 93}, {663, 89}, {851, 86}, {1058, 83},
	{1284, 81}, {1529, 78}, {1793, 76}, {2076, 74}, {2378, 72}, {2699, 71}, {3039, 69}, {3399, 68},
	{3778, 66}, {4177, 65}, {4596, 64}, {5036, 62}, {5497, 61}, {5979, 60}, {6483, 59}, {7009, 58},
	{7558, 57}, {8130, 56}, {8726, 55}, {9346, 54}, {9991, 53}, {10661, 52}, {11358, 52}, {12082, 51},
	{12834, 50}, {13614, 49}, {14424, 48}, {15265, 48}, {16137, 47}, {17042, 46}, {17981, 45}, {18955, 45},
	{19965, 44}, {21013, 43}, {22101, 43}, {23230, 42}, {24402, 41}, {25618, 41}, {26881, 40}, {28193, 39},
	{29557, 39}, {30975, 38}, {32450, 38}, {33986, 37}, {35586, 36}, {37253, 36}, {38992, 35}, {40808, 35},
	{42707, 34}, {44694, 33}, {46776, 33}, {48961, 32}, {51258, 32}, {53677, 31}, {56230, 30}, {58932, 30},
	{61799, 29}, {64851, 28}, {68113, 28}, {71617, 27}, {75401, 26}, {79517, 26}, {84035, 25}, {89053, 24},
}

// highSpeed is HighSpeed TCP (RFC 3649).
type highSpeed struct {
	Reno
	// row is that of the window when it was last in congestion avoidance.
	row int
}

func highSpeedChoice() Choice {
	return Choice{Name: "highspeed", New: func(Settings) Algorithm { return &highSpeed{} }}
}

func (h *highSpeed) Start(*Flow) { h.row = 0 }

func (h *highSpeed) Grow(f *Flow) {
	if !f.Avoiding() {
		return
	}
	h.row = sort.Search(len(highSpeedRows)-1, func(row int) bool { return f.Window <= highSpeedRows[row].window })
	if f.Window >= f.MaxWindow {
		return
	}
	if f.Credit += h.row + 1; f.Credit >= f.Window {
		f.Credit -= f.Window
		f.Window++
	}
}

func (h *highSpeed) Threshold(f *Flow) int {
	return max(f.Window-f.Window*highSpeedRows[h.row].decrease/256, minWindow)
}
