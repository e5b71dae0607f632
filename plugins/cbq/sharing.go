package cbq

import (
	"fmt"
	"slices"
)

// rule says when a class over its share may borrow (sections 3 and 4 of the paper).
type rule int

const (
	ancestorOnly rule = iota // from any ancestor within its share
	topLevel                 // from such an ancestor no higher than a level that follows the load
	formal                   // from such an ancestor if no class of a lower level is unsatisfied
)

func (q *Queue) setRule(name string) error {
	for r, known := range []string{"ancestor-only", "top-level", "formal"} {
		if name == known || name != "" && int(name[0]-'0') == r {
			q.rule = rule(r)
			return nil
		}
	}
	return fmt.Errorf("%q is no link-sharing algorithm; use ancestor-only, top-level or formal", name)
}

// payer is the class on whose share c may send now: c itself, an ancestor, or nil.
func (q *Queue) payer(c *TrafficClass, now float64) *TrafficClass {
	if c.under(now) {
		c.regulated = false
		return c
	}
	for ancestor := c.lender(); ancestor != nil; ancestor = ancestor.parent {
		tooHigh := q.rule == topLevel && ancestor.Level > q.topLevel
		if ancestor.over(now) {
			if tooHigh {
				break
			}
		} else if !tooHigh && (q.rule != formal || !q.unsatisfiedBelow(ancestor.Level, now)) {
			return ancestor
		}
	}
	return nil
}

// unsatisfiedBelow reports whether a class under this level is within its share and has a use for it.
func (q *Queue) unsatisfiedBelow(level int, now float64) bool {
	return slices.ContainsFunc(q.classes, func(c *TrafficClass) bool { return c.Level < level && c.under(now) && q.wanted(c) })
}

// wanted reports whether there are packets that could use c's share.
func (q *Queue) wanted(c *TrafficClass) bool {
	if c.Level == leafLevel {
		return c.waiting() > 0
	}
	return slices.ContainsFunc(q.classes, func(leaf *TrafficClass) bool {
		return leaf.Level == leafLevel && leaf.borrowsFrom(c) && leaf.waiting() > 0
	})
}

func (c *TrafficClass) borrowsFrom(ancestor *TrafficClass) bool {
	lender := c.lender()
	return lender != nil && (lender == ancestor || lender.borrowsFrom(ancestor))
}

// noteArrival lowers the top level if c, or else its parent, can pay for the packet.
func (q *Queue) noteArrival(c *TrafficClass) {
	switch now, lender := q.Now(), c.lender(); {
	case q.rule != topLevel:
	case c.under(now):
		q.topLevel = leafLevel
	case lender != nil && lender.under(now):
		q.topLevel = min(q.topLevel, leafLevel+1)
	}
}

// noteDeparture keeps the top level at the payer's for as long as it has more to pay for, and can.
func (q *Queue) noteDeparture(c, payer *TrafficClass) {
	switch {
	case q.rule != topLevel || q.topLevel < payer.Level:
	case c.waiting() <= 1 || payer.over(q.Now()):
		q.topLevel = topmost
	default:
		q.topLevel = payer.Level
	}
}
