package diffserv

import "nsgo/sdk"

// Color is how well a packet keeps to its traffic profile.
type Color uint8

// The colours. A policer with two uses Green and Yellow.
const (
	Green Color = iota
	Yellow
	Red
)

// Arrival is a packet at a policer, which must not keep it.
type Arrival struct {
	Packet *sdk.Packet
	Now    float64
	Random sdk.Random
}

// Policer meters the packets of one entry of a policy table (RFC 2475 section 2.3.3).
type Policer interface {
	Police(arrival Arrival) Color
}

// Bucketed is a Policer that answers getCBucket.
type Bucketed interface {
	// CommittedTokens is the bytes in the committed bucket after the last packet.
	CommittedTokens() float64
}

// PolicerKind is a policer as scripts name it.
type PolicerKind struct {
	Name string
	// Colors is how many it gives, from 1 to 3. addPolicerEntry takes a code point for each.
	Colors int
	// Parameters names the numbers that follow the code point in addPolicyEntry.
	// The last of them may be left out if they have Defaults.
	Parameters []string
	Defaults   []float64
	// New gets one value for each parameter, none of them negative.
	New func(values []float64) Policer

	// title and row, if set, are ns-2's wording in the printed tables. The
	// arguments of row are source, destination, code point and the values.
	title, row string
}

// null finds every packet in profile.
type null struct{}

func (null) Police(Arrival) Color { return Green }

func standardPolicers() []PolicerKind {
	return []PolicerKind{
		{
			Name: "Null", Colors: 1, New: func([]float64) Policer { return null{} },
			row: "Flow (%d to %d): Null policer, initial code point %d",
		},
		{
			Name: "TSW2CM", Colors: 2, Parameters: []string{"CIR", "window"}, Defaults: []float64{defaultWindow},
			New: func(v []float64) Policer { return &twoColorWindow{newSlidingWindow(v[0], v[1])} },
			row: "Flow (%[1]d to %d): TSW2CM policer, initial code point %d, CIR %.1f bps.",
		},
		{
			Name: "TSW3CM", Colors: 3, Parameters: []string{"CIR", "PIR"},
			New: func(v []float64) Policer {
				return &threeColorWindow{newSlidingWindow(v[0], defaultWindow), v[1] / bitsPerByte}
			},
			row: "Flow (%d to %d): TSW3CM policer, initial code point %d, CIR %.1f bps, PIR %.1f bytes.",
		},
		{
			Name: "TokenBucket", Colors: 2, Parameters: []string{"CIR", "CBS"},
			New:   func(v []float64) Policer { return &tokenBucket{fullBucket(v[0], v[1])} },
			title: "Token Bucket", row: "Flow (%d to %d): Token Bucket policer, initial code  point %d, CIR %.1f bps, CBS %.1f bytes.",
		},
		{
			Name: "srTCM", Colors: 3, Parameters: []string{"CIR", "CBS", "EBS"},
			New: func(v []float64) Policer { return &singleRate{fullBucket(v[0], v[1]), fullBucket(0, v[2])} },
			row: "Flow (%d to %d): srTCM policer, initial code point %d, CIR %.1f bps, CBS %.1f bytes, EBS %.1f bytes.",
		},
		{
			Name: "trTCM", Colors: 3, Parameters: []string{"CIR", "CBS", "PIR", "PBS"},
			New: func(v []float64) Policer { return &twoRate{fullBucket(v[0], v[1]), fullBucket(v[2], v[3])} },
			// ns-2 prints the two ends the wrong way round.
			row: "Flow (%[2]d to %[1]d): trTCM policer, initial code point %[3]d, CIR %.1f bps, CBS %.1f bytes, PIR %.1f bps, PBS %.1f bytes.",
		},
	}
}
