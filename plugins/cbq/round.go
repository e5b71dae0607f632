package cbq

import "iter"

// classes goes once round, from the class whose turn it is.
func (r *round) classes() iter.Seq[*TrafficClass] {
	return func(yield func(*TrafficClass) bool) {
		for c := r.turn; yield(c) && c.next != r.turn; {
			c = c.next
		}
	}
}

// search finds the next class of the round that may send.
func (q *Queue) search(r *round, fallback *choice) choice {
	for c := range r.classes() {
		if payer := q.consider(c, fallback); payer != nil {
			return choice{c, payer}
		}
	}
	return choice{}
}

// searchWeighted finds the next class that may send and has credit, or failing that one without.
func (q *Queue) searchWeighted(r *round, fallback *choice) choice {
	inDebt := false
	for c := range r.classes() {
		if c.credit <= 0 {
			c.credit += int(c.share * r.bytes)
		}
		payer := q.consider(c, fallback)
		if payer != nil && c.credit > 0 {
			return choice{c, payer}
		}
		inDebt = inDebt || payer != nil
		c.credit = 0
	}
	if inDebt {
		return q.search(r, fallback)
	}
	return choice{}
}

// spendCredit reports whether the class has some left, and so keeps its turn.
func (c *TrafficClass) spendCredit(bytes int) bool {
	if c.credit > 0 {
		c.credit -= bytes
	}
	return c.credit > 0
}
