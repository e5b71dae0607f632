package diffserv

import "nsgo/sdk"

// codePoints is how many the six bits of the DS field hold (RFC 2474 section 3).
const codePoints = 64

// behavior is a per-hop behaviour: where the packets of one code point wait.
type behavior struct {
	codePoint, queue, precedence int
	// checked is set once the first packet has come.
	checked bool
}

type phbTable struct {
	entries []*behavior
	// first holds the entry that counts for each code point.
	first [codePoints]*behavior
}

func phbCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "addPHBEntry", Args: "codePoint queue precedence", Help: "say where a code point's packets wait", Run: (*Queue).addBehavior},
		{Name: "printPHBTable", Help: "print where each code point's packets wait", Run: (*Queue).printBehaviors},
	}
}

func (q *Queue) checkCodePoint(codePoint int) int {
	if codePoint < 0 || codePoint >= codePoints {
		q.Failf("%d is no code point; use 0 to %d", codePoint, codePoints-1)
	}
	return codePoint
}

func (q *Queue) addBehavior(codePoint, queue, precedence int) {
	q.virtual(queue, precedence)
	entry := &behavior{codePoint: q.checkCodePoint(codePoint), queue: queue, precedence: precedence}
	q.behaviors.entries = append(q.behaviors.entries, entry)
	if first := q.behaviors.first[codePoint]; first == nil {
		q.behaviors.first[codePoint] = entry
	} else if first.queue != queue || first.precedence != precedence {
		q.Warnf("code point %d already has a PHB entry, and only the first counts", codePoint)
	}
}

func (q *Queue) behaviorOf(p *sdk.Packet) *behavior {
	entry := q.behaviors.first[q.checkCodePoint(p.Priority)]
	if entry == nil {
		q.Failf("code point %d has no PHB entry; add `$queue addPHBEntry %[1]d QUEUE PRECEDENCE`", p.Priority)
	}
	if !entry.checked {
		entry.checked = true
		q.warnOfGaps(entry)
	}
	return entry
}

// warnOfGaps waits for a packet, since a script may give the settings in any order.
func (q *Queue) warnOfGaps(entry *behavior) {
	queue := &q.queues[entry.queue]
	switch {
	case entry.queue >= q.inUse:
		q.Warnf("code point %d goes to queue %d, which is never served; set numQueues_ to %d", entry.codePoint, entry.queue, entry.queue+1)
	case !queue.levels[entry.precedence].configured:
		q.Warnf("code point %d has no thresholds; add `$queue configQ %d %d MIN MAX PROBABILITY`", entry.codePoint, entry.queue, entry.precedence)
	case queue.mode == modeDrop:
	case entry.precedence >= q.red.precedences:
		q.Warnf("code point %d has precedence %d, which is not in use; add `$queue setNumPrec %d`", entry.codePoint, entry.precedence, entry.precedence+1)
	case q.red.meanPacketSize == 0:
		q.Warnf("its averages do not fall while it is idle; add `$queue meanPktSize BYTES`")
	}
}

func (q *Queue) printBehaviors() {
	out := q.Stdout()
	out.Printf("PHB Table:\n")
	for _, entry := range q.behaviors.entries {
		out.Printf("Code Point %d is associated with Queue %d, Precedence %d\n", entry.codePoint, entry.queue, entry.precedence)
	}
	out.Printf("\n")
}
