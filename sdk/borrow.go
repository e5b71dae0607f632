package sdk

import "nsgo/pluginapi"

// Borrower is an object that sends past an idle queue of the host, so that its
// packets need not cross there and back.
type Borrower interface {
	// Recall ends the loan: the queue is about to be used or changed. It reports
	// whether a packet that went past is still on the link; if so, the borrower
	// resumes the queue when it is itself resumed.
	Recall() (busy bool)
}

// BorrowQueue returns the target of an idle queue, or the zero Ref if it cannot be
// borrowed. Until Recall, the Borrower may SendFrom there itself, one packet at a time.
func (o *Object) BorrowQueue(queue Ref) Ref {
	if queue.live().instance != nil {
		return Ref{}
	}
	return Ref{o.runtime.entry(pluginapi.ObjectID(o.Tell(queue, Signal{Name: pluginapi.SignalBorrowQueue}).Int))}
}

func (e *entry) recall() (answer Value) {
	if borrower, ok := e.instance.(Borrower); ok && borrower.Recall() {
		answer.Int = 1
	}
	return answer
}
