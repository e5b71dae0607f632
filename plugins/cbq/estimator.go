package cbq

// estimator tells whether a class keeps within its share, by averaging how much longer
// the gaps between its packets are than its share requires (appendix A of the paper).
type estimator struct {
	byteRate    float64 // its share of the link
	maxIdle     float64
	bounded     bool // by maxIdle
	averageIdle float64
	lastFinish  float64
	underAt     float64 // when it is next within its share
	regulated   bool
}

func (e *estimator) under(now float64) bool { return e.underAt < now }
func (e *estimator) over(now float64) bool  { return e.underAt > now }

// recovery is the wait that brings a negative average back to zero.
func (e *estimator) recovery() float64 { return float64((1 - idleMemory) * e.averageIdle) }

// charge counts against the class a packet that takes duration to send from now.
func (c *TrafficClass) charge(size int, now, duration float64) {
	finish := now + duration
	idle := (finish - c.lastFinish) - float64(size)/c.byteRate
	c.lastFinish = finish
	c.averageIdle += float64((idle - c.averageIdle) / idleMemory)
	if !c.bounded {
		c.Warnf("it has no maxidle, so it earns credit without limit while idle; add `$class maxidle SECONDS`")
	} else if c.averageIdle > c.maxIdle {
		c.averageIdle = c.maxIdle
	}
	if c.averageIdle <= 0 {
		c.underAt = finish + float64(duration*(1/c.share-1)) + c.recovery()
	}
}

// regulate sets the wait of a class that has been refused, once for each spell over its share.
func (c *TrafficClass) regulate(now float64) {
	if !c.regulated && c.underAt-now+c.ExtraDelay > 0 {
		c.underAt = c.underAt + c.ExtraDelay - c.recovery()
		c.regulated = true
	}
}
