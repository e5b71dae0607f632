package aqm

// Adaptation moves RED's greatest chance of a drop, to hold the average between the thresholds.
type Adaptation struct {
	Adaptive int     `ns:"adaptive_=0" help:"1 adapts cur_max_p_ to the load"`
	Feng     int     `ns:"feng_adaptive_=0" help:"1 adapts it by Feng's rule: divide by alpha_, multiply by beta_"`
	Alpha    float64 `ns:"alpha_=0.01" help:"most that one step adds to cur_max_p_"`
	Beta     float64 `ns:"beta_=0.9" help:"what one step down multiplies cur_max_p_ by"`
	Interval float64 `ns:"interval_=0.5" help:"least seconds between steps"`
	Ceiling  float64 `ns:"top_=0.5" help:"cur_max_p_ rises no more once it is this high"`
	Floor    float64 `ns:"bottom_=0" help:"cur_max_p_ falls no more once it is this low; 0 chooses it from the link"`

	adaptedAt float64
	region    region
}

// region is where the average last stood in relation to the thresholds.
type region int

const (
	between region = iota
	below
	above
)

func (r *RED) adapt(average, now float64) {
	switch {
	case r.Adaptive != 1:
	case r.Feng == 1:
		r.adaptOnCrossing(average)
	case now > r.adaptedAt+r.Interval:
		r.adaptTowardsMiddle(average, now)
	}
}

// adaptTowardsMiddle aims at the middle fifth of the range, by additive increase and
// multiplicative decrease (Floyd, Gummadi and Shenker, "Adaptive RED", 2001).
func (r *RED) adaptTowardsMiddle(average, now float64) {
	const outerShare, greatestRise = 0.4, 0.25
	margin, chance := float64(outerShare*(r.High-r.Low)), r.MaxChance.Get()
	switch {
	case average < r.Low+margin && chance > r.Floor:
		r.MaxChance.Set(chance * r.Beta)
	case average > r.High-margin && chance < r.Ceiling:
		r.MaxChance.Add(min(r.Alpha, greatestRise*chance))
	default:
		return
	}
	r.adaptedAt = now
}

// adaptOnCrossing steps each time the average leaves the range (Feng, Kandlur,
// Saha and Shin, "A Self-Configuring RED Gateway", 1999).
func (r *RED) adaptOnCrossing(average float64) {
	switch {
	case average > r.Low && average < r.High:
		r.region = between
	case average < r.Low && r.region != below:
		r.region = below
		r.MaxChance.Set(r.MaxChance.Get() / r.Alpha)
	case average > r.High && r.region != above:
		r.region = above
		r.MaxChance.Set(r.MaxChance.Get() * r.Beta)
	}
}
