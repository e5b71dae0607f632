package dsr

// requestTableSize is how many nodes the table remembers.
const requestTableSize = 128

// requestTable is that of RFC 4728 section 4.3. When it is full, the oldest node makes way.
type requestTable struct {
	byNode map[int32]*requestRecord
	ring   []*requestRecord
	oldest int
	sent   int32
}

type requestRecord struct {
	node int32
	// seen is the last request from the node.
	seen int32

	// Of discoveries for the node:
	unanswered int
	startedAt  float64 // for the back-off
	askedAt    float64 // when the neighbours were last asked
	flooded    bool    // since then
}

func (t *requestTable) lastSeen(node int32) int32 {
	if record := t.byNode[node]; record != nil {
		return record.seen
	}
	return 0
}

func (a *Agent) recordOf(node int32) *requestRecord {
	t := &a.requests
	record := t.byNode[node]
	if record == nil {
		record = t.vacancy()
		*record = requestRecord{node: node, startedAt: -(a.timing.requestPeriod + 1), flooded: record.flooded}
		t.byNode[node] = record
	}
	return record
}

func (t *requestTable) vacancy() *requestRecord {
	if t.byNode == nil {
		t.byNode = map[int32]*requestRecord{}
	}
	if len(t.ring) < requestTableSize {
		t.ring = append(t.ring, &requestRecord{})
		return t.ring[len(t.ring)-1]
	}
	record := t.ring[t.oldest]
	t.oldest = (t.oldest + 1) % requestTableSize
	delete(t.byNode, record.node)
	return record
}

// tryStart begins a discovery if the back-off allows. Each that fails makes the wait four times as long.
func (r *requestRecord) tryStart(now float64, t *timing) bool {
	const mostCounted = 15
	if min(float64(int(1)<<(2*r.unanswered))*t.requestPeriod, t.longestRequestPeriod)+r.startedAt > now {
		return false
	}
	r.unanswered, r.startedAt = min(r.unanswered+1, mostCounted), now
	return true
}
