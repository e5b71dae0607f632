package core

import "nsgo/pluginapi"

// Lend lets a plugin send past a plain queue that is empty and has a free link, which
// saves crossing to the host and back. It returns the queue's target, or nil to refuse.
// Settle recalls the loan before anything else uses or changes the queue.
func (q *DropTail) Lend(borrower Signalled) Receiver {
	q.Settle()
	if !q.isPlain() || !q.UnblockOnResume || q.Blocked || q.Packets.Len() > 0 || q.Target == nil {
		return nil
	}
	q.borrower = borrower
	return q.Target
}

func (q *DropTail) recall() {
	borrower := q.borrower
	q.borrower = nil
	q.Blocked = borrower.Signal(nil, pluginapi.Signal{Name: pluginapi.SignalRecall}).Int != 0
}
