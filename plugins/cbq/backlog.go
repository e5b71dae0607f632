package cbq

// backlog is the count of packets in a monitor, kept since each reading crosses to the host.
type backlog struct {
	packets int
	known   bool
}

// waiting is the number of packets in the class's queue.
func (c *TrafficClass) waiting() int {
	if c.monitor.IsZero() {
		return 0
	}
	b := c.sharedBacklog()
	if !b.known {
		b.packets, b.known = c.monitor.Get("pkts_").Int(), true
	}
	return b.packets
}

func (c *TrafficClass) backlogChanged() { c.sharedBacklog().known = false }

// sharedBacklog is one for all the classes that have the same monitor.
func (c *TrafficClass) sharedBacklog() *backlog {
	if c.backlog == nil {
		backlogs := c.scheduler.backlogs
		if backlogs[c.monitor] == nil {
			backlogs[c.monitor] = &backlog{}
		}
		c.backlog = backlogs[c.monitor]
	}
	return c.backlog
}
