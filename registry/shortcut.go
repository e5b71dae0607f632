package registry

import (
	"nsgo/core"
	"nsgo/pluginapi"
)

// shortcutHolders are the plugin runtimes that have skipped classifiers since the last change to one.
type shortcutHolders struct {
	endpoints []*endpoint
}

// ClassifiersChanged has them all forget.
func (h *shortcutHolders) ClassifiersChanged() {
	for _, e := range h.endpoints {
		e.hasShortcuts = false
		if err := e.peer.Post(pluginapi.Op{Code: pluginapi.OpForget}); err != nil {
			e.fail(nil, err)
		}
	}
	h.endpoints = h.endpoints[:0]
}

// shortcut answers with the asker's own object behind a classifier, or 0.
func (e *endpoint) shortcut(op *pluginapi.Op) int64 {
	start, holders := e.objects.find(op.Object).receiver, &e.objects.shortcutHolders
	end := core.Shortcut(start, pluginapi.UnpackAddress(op.Int), holders)
	if end == start {
		return pluginapi.NoShortcuts
	}
	if !e.hasShortcuts {
		e.hasShortcuts, holders.endpoints = true, append(holders.endpoints, e)
	}
	if object, ok := end.(*Object); ok && object.endpoint == e && object.fifo == nil && !object.deleted {
		return int64(object.id)
	}
	return 0
}
