package core

import (
	"errors"
	"math"
	"sort"

	"nsgo/pluginapi"
	"nsgo/pluginapi/libm"
	"nsgo/pluginapi/random"
)

// Distribution is the part of a random variable that turns a stream into values (manual section 25.2).
type Distribution interface {
	// Draw takes numbers from own, the variable's stream. A few of ns-2's distributions use shared, the default one.
	Draw(own, shared random.Stream) float64
}

// RandomVariable is the base of a Distribution with a stream of its own.
type RandomVariable struct {
	RNG *RNG
	// Distribution is the struct that embeds this one.
	Distribution Distribution
}

// Start ties the variable to the struct that embeds it, and to a stream.
func (v *RandomVariable) Start(whole Distribution, rng *RNG) { v.Distribution, v.RNG = whole, rng }

// Value draws the next value.
func (v *RandomVariable) Value() float64 {
	return v.Distribution.Draw(v.RNG.Stream(), v.RNG.sim.Streams.Default.Stream())
}

// Signal answers a plugin's draw.
func (v *RandomVariable) Signal(_ any, signal pluginapi.Signal) (answer pluginapi.Value) {
	if signal.Name == pluginapi.SignalDraw {
		answer.Real = v.Value()
	}
	return answer
}

// Constant always has one value.
type Constant struct {
	RandomVariable
	Fixed float64 `ns:"val_=1.0" help:"the value"`
}

// Draw returns the value.
func (d *Constant) Draw(_, _ random.Stream) float64 { return d.Fixed }

// Uniform is the uniform distribution.
type Uniform struct {
	RandomVariable
	Low  float64 `ns:"min_=0.0" help:"lowest value"`
	High float64 `ns:"max_=1.0" help:"highest value"`
}

// Draw returns the next value.
func (d *Uniform) Draw(own, _ random.Stream) float64 { return own.Uniform(d.Low, d.High) }

// Exponential is the exponential distribution.
type Exponential struct {
	RandomVariable
	Mean float64 `ns:"avg_=1.0" help:"mean"`
}

// Draw returns the next value.
func (d *Exponential) Draw(own, _ random.Stream) float64 { return own.Exponential(d.Mean) }

// Erlang is a sum of exponential variates.
type Erlang struct {
	RandomVariable
	StageMean float64 `ns:"lambda_=1.0" help:"mean (not rate) of one stage"`
	Stages    int     `ns:"k_=1.0" help:"number of stages"`
}

// Draw returns the next value.
func (d *Erlang) Draw(own, _ random.Stream) (sum float64) {
	for range d.Stages {
		sum += own.Exponential(d.StageMean)
	}
	return sum
}

// Gamma is the gamma distribution.
type Gamma struct {
	RandomVariable
	Shape float64 `ns:"alpha_=1.0,min=0" help:"shape"`
	Scale float64 `ns:"beta_=1.0" help:"scale"`
}

// Draw returns the next value. For a shape below 1, ns-2 takes most of its numbers from the default stream.
func (d *Gamma) Draw(own, shared random.Stream) float64 {
	if d.Shape >= 1 {
		return own.Gamma(d.Scale, d.Shape)
	}
	shrink := libm.Pow(own.Next(), 1/d.Shape)
	return float64(shared.Gamma(d.Scale, 1+d.Shape) * shrink)
}

// Pareto is the Pareto distribution.
type Pareto struct {
	RandomVariable
	Mean  float64 `ns:"avg_=1.0" help:"mean"`
	Shape float64 `ns:"shape_=1.5" help:"shape; above 1"`
}

// Draw returns the next value.
func (d *Pareto) Draw(own, _ random.Stream) float64 {
	return own.Pareto(d.Mean*(d.Shape-1)/d.Shape, d.Shape)
}

// ParetoII is the Pareto distribution that starts at zero.
type ParetoII struct {
	RandomVariable
	Mean  float64 `ns:"avg_=10.0" help:"mean"`
	Shape float64 `ns:"shape_=1.2" help:"shape; above 1"`
}

// Draw returns the next value.
func (d *ParetoII) Draw(own, _ random.Stream) float64 {
	return own.ParetoII(d.Mean*(d.Shape-1), d.Shape)
}

// Normal is the normal distribution.
type Normal struct {
	RandomVariable
	Mean      float64 `ns:"avg_=0.0" help:"mean"`
	Deviation float64 `ns:"std_=1.0" help:"standard deviation"`
}

// Draw returns the next value.
func (d *Normal) Draw(own, _ random.Stream) float64 { return own.Normal(d.Mean, d.Deviation) }

// LogNormal is the distribution whose logarithm is normal.
type LogNormal struct {
	RandomVariable
	Mean      float64 `ns:"avg_=1.0" help:"mean of the logarithm"`
	Deviation float64 `ns:"std_=1.0" help:"standard deviation of the logarithm"`
}

// Draw returns the next value.
func (d *LogNormal) Draw(own, _ random.Stream) float64 { return own.LogNormal(d.Mean, d.Deviation) }

// HyperExponential is a mixture of a common short exponential phase and a rare long one.
type HyperExponential struct {
	RandomVariable
	Mean      float64 `ns:"avg_=1.0" help:"mean"`
	Variation float64 `ns:"cov_=4.0" help:"coefficient of variation; at least 1"`
}

// Draw returns the next value. ns-2 ignores the variable's own stream.
func (d *HyperExponential) Draw(_, shared random.Stream) float64 {
	common := 0.95
	rare := 1 - common
	spread := math.Sqrt((float64(d.Variation*d.Variation) - 1) / (2 * common * rare))
	if shared.Next() < common {
		return shared.Exponential(d.Mean - float64(spread*rare*d.Mean))
	}
	return shared.Exponential(d.Mean + float64(spread*common*d.Mean))
}

// Weibull is the Weibull distribution. ns-2 has the names of its two parameters the wrong way round.
type Weibull struct {
	RandomVariable
	Shape float64 `ns:"scale_=1.0" help:"the shape, in spite of its name"`
	Scale float64 `ns:"shape_=1.0" help:"the scale, in spite of its name"`
}

// Draw returns the next value.
func (d *Weibull) Draw(own, _ random.Stream) float64 { return own.Weibull(d.Scale, d.Shape) }

// Quantile is a point of a cumulative distribution.
type Quantile struct {
	Value, Probability float64
}

// Empirical is a distribution given by a table.
type Empirical struct {
	RandomVariable
	Table         []Quantile
	Low           float64 `ns:"minCDF_=0" help:"lowest probability drawn"`
	High          float64 `ns:"maxCDF_=1" help:"highest probability drawn"`
	Interpolation int     `ns:"interpolation_=0" help:"0 for none, 1 for linear, 2 for linear and rounded up"`
	Capacity      int     `ns:"maxEntry_=32" help:"room in the table, which grows as needed"`
}

// Draw returns the next value.
func (d *Empirical) Draw(own, _ random.Stream) float64 {
	const roundedUp = 2
	if len(d.Table) == 0 {
		Fail(d, errors.New("it has no table to draw from; give it one with loadCDF"))
	}
	u := own.Uniform(d.Low, d.High)
	index := sort.Search(len(d.Table)-1, func(i int) bool { return u <= d.Table[i].Probability })
	above := d.Table[index]
	if index == 0 || d.Interpolation == 0 || u >= above.Probability {
		return above.Value
	}
	below := d.Table[index-1]
	value := below.Value + (u-below.Probability)*(above.Value-below.Value)/(above.Probability-below.Probability)
	if d.Interpolation == roundedUp {
		return math.Ceil(value)
	}
	return value
}
