package aodv

// The parameters of RFC 3561 section 10, with ns-2's values. Times are in seconds.
const (
	activeRouteTimeout = 10
	// MyRouteTimeout is the lifetime that a destination gives in its replies.
	MyRouteTimeout       = 10
	reverseRouteLifetime = 6
	pathDiscoveryTime    = 6 // for which a request is remembered, at least
	nodeTraversalTime    = 0.03
	netDiameter          = 30
	requestRetries       = 3
	longestRequestWait   = 10
	ttlIncrement         = 2
	ttlThreshold         = 7

	broadcastJitter = 0.01
	sweepInterval   = 0.5
	// arpAllowance spaces packets out, since ARP holds only one for a neighbour.
	arpAllowance = 0.01

	bufferPackets = 64
	bufferTimeout = 30
)
