package dsr

import "nsgo/sdk"

// mostErrors is how deep errors nest: each one that is lost is wrapped in another.
const mostErrors = 3

// Options is the DSR header (RFC 4728 sections 6 and 7).
type Options struct {
	// Route is the source route, or the record of a request. A packet of an established flow has none.
	Route Path
	// Position is the place in Route of the node that the packet is going to.
	Position int32
	Salvages int32

	IsRequest, IsReply bool
	// RequestID is also in the reply to that request.
	RequestID int32
	HopLimit  int32
	Reply     Path

	ErrorCount int32
	Errors     [mostErrors]BrokenLink

	// Establishes asks each node on Route to remember it for the flow.
	Establishes, HasFlowID bool
	FlowID                 uint16
	// UnknownFlows and UnknownDefaults report packets that a node had no flow for.
	UnknownFlows, UnknownDefaults FlowErrors
}

// BrokenLink is a route error.
type BrokenLink struct {
	link
	// Tell is the node that chose the route.
	Tell int32
}

// FlowErrors is a nest of reports about flows.
type FlowErrors struct {
	Count int32
	Flows [mostErrors]FlowName
}

// FlowName identifies a flow.
type FlowName struct {
	Source, Destination int32
	ID                  uint16
}

// Header is where a packet holds its Options, from its source's agent to its destination's.
var Header = sdk.NewHeader[Options]("SR")

// size is the bytes that the options add to a packet.
func (o *Options) size() int {
	const word, request, reply, brokenLink, unknownFlow, unknownDefault = 4, 8, 5, 16, 14, 12
	bytes := word*o.Route.Length + brokenLink*o.ErrorCount + unknownFlow*o.UnknownFlows.Count + unknownDefault*o.UnknownDefaults.Count
	if o.IsRequest {
		bytes += request
	}
	if o.IsReply {
		bytes += reply + word*o.Reply.Length
	}
	if o.Establishes {
		bytes += word
	}
	// The fixed part takes the place of a route's first address.
	if bytes > 0 && o.Route.Length == 0 {
		bytes += word
	}
	if o.HasFlowID {
		bytes += word
	}
	return int((bytes + word - 1) / word * word)
}

func (o *Options) lastError() BrokenLink { return o.Errors[max(o.ErrorCount-1, 0)] }

func (o *Options) leaveFlow() { o.Establishes, o.HasFlowID = false, false }
