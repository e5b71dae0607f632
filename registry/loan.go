package registry

import (
	"nsgo/core"
	"nsgo/pluginapi"
)

// lendQueue answers a request to borrow a queue with the ID of its target, or zero.
func (e *endpoint) lendQueue(op *pluginapi.Op) (answer pluginapi.Value) {
	if queue, ok := lookUp[any](e, op.Object, "queue").(*core.DropTail); ok {
		answer.Int = int64(e.objects.idOf(queue.Lend(lookUp[*Object](e, op.Peer, "borrower"))))
	}
	return answer
}
