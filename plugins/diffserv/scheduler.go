package diffserv

import "nsgo/sdk"

// discipline is a way to share the link among the physical queues.
type discipline uint8

const (
	roundRobin discipline = iota
	weightedRoundRobin
	interleavedRoundRobin
	priority
)

// scheduler chooses the next queue. As in ns-2, its turn moves on even when all are empty.
type scheduler struct {
	discipline discipline
	turn       int
	// finished counts the queues that are out of this round of WIRR.
	finished int
}

// share is a physical queue's claim on the link.
type share struct {
	weight int
	// maxRate is the bytes a second above which it loses its priority; 0 is no limit.
	maxRate float64
	service
}

// service is what a physical queue has had.
type service struct {
	sent int
	// credit is the packets that it may still send in this round.
	credit int
	done   bool
	rate   rateEstimator
}

func schedulerCommands() []sdk.Command {
	return []sdk.Command{
		{Name: "setSchedularMode", Args: "mode", Help: "serve the queues by RR, WRR, WIRR or PRI", Run: func(q *Queue, name string) {
			q.scheduler.discipline = discipline(q.choice("scheduler", name, []string{"RR", "WRR", "WIRR", "PRI"}))
		}},
		{Name: "addQueueWeights", Args: "queue weight", Help: "set a queue's packets in each round of WRR or WIRR",
			Run: func(q *Queue, queue, weight int) { q.physical(queue).weight = weight }},
		{Name: "addQueueRate", Args: "queue bitsPerSecond", Help: "set the rate above which a queue loses its priority",
			Run: func(q *Queue, queue, rate int) { q.physical(queue).maxRate = float64(rate) / bitsPerByte }},
	}
}

// choose returns the queue to serve. It is empty if all are, and at times under WIRR.
func (s *scheduler) choose(queues []physicalQueue) *physicalQueue {
	switch s.discipline {
	case roundRobin:
		s.chooseInTurn(queues)
	case weightedRoundRobin:
		s.chooseWeighted(queues)
	case interleavedRoundRobin:
		s.chooseInterleaved(queues)
	case priority:
		s.turn = firstInPriority(queues)
	}
	return &queues[s.turn]
}

func (s *scheduler) next(queues []physicalQueue) *physicalQueue {
	s.turn = (s.turn + 1) % len(queues)
	return &queues[s.turn]
}

func (s *scheduler) chooseInTurn(queues []physicalQueue) {
	for range len(queues) + 1 {
		if s.next(queues).packets.Len() > 0 {
			return
		}
	}
}

// chooseWeighted lets each queue send its weight in a row.
func (s *scheduler) chooseWeighted(queues []physicalQueue) {
	begin := func() *physicalQueue {
		queue := s.next(queues)
		queue.credit = queue.weight
		return queue
	}
	queue := &queues[s.turn%len(queues)]
	if s.turn >= len(queues) || queue.credit <= 0 {
		queue = begin()
	}
	for skipped := 0; skipped < len(queues) && queue.packets.Len() == 0; skipped++ {
		queue.credit = 0
		queue = begin()
	}
	queue.credit--
}

// chooseInterleaved takes one packet from each queue in turn, until it has sent its weight or is found empty.
func (s *scheduler) chooseInterleaved(queues []physicalQueue) {
	queue := s.next(queues)
	for skipped := 0; skipped < len(queues) && (queue.done || queue.packets.Len() == 0); skipped++ {
		if !queue.done {
			s.finish(queue)
		}
		queue = s.next(queues)
	}
	if queue.credit--; queue.credit == 0 {
		s.finish(queue)
	}
	if s.finished >= len(queues) {
		s.finished = 0
		for i := range queues {
			queues[i].credit, queues[i].done = queues[i].weight, false
		}
	}
}

func (s *scheduler) finish(queue *physicalQueue) {
	queue.done = true
	s.finished++
}

// firstInPriority prefers the queues that are within their rates, but leaves the link idle for none.
func firstInPriority(queues []physicalQueue) int {
	fallback := 0
	for i := range queues {
		switch queue := &queues[i]; {
		case queue.packets.Len() == 0:
		case queue.maxRate == 0 || queue.rate.bytesPerSecond <= queue.maxRate:
			return i
		case queues[fallback].packets.Len() == 0:
			fallback = i
		}
	}
	return fallback
}

// account notes a packet of the queue that was last chosen.
func (s *scheduler) account(queues []physicalQueue, bytes int, now float64) {
	queues[s.turn].sent++
	if s.discipline != priority {
		return
	}
	for i := range queues {
		switch queue := &queues[i]; {
		case queue.maxRate == 0:
		case i == s.turn:
			queue.rate.add(bytes, now, defaultWindow)
		default:
			queue.rate.add(0, now, defaultWindow)
		}
	}
}
