package pluginapi

// The go-plugin handshake.
const (
	// ProtocolVersion is the newest version of the plugin protocol.
	ProtocolVersion = 1
	// CookieKey and CookieValue are in the environment of a process started as a plugin.
	CookieKey   = "NS_PLUGIN"
	CookieValue = "nsgo-simulator-plugin"
	// ServiceName is what go-plugin dispenses.
	ServiceName = "simulation"
)

// What the host tells a plugin through its environment.
const (
	// EnvLifeline is a file descriptor that reaches end of file when the host is gone.
	EnvLifeline = "NS_PLUGIN_LIFELINE"
	// EnvHostPID stands in for the lifeline where descriptors cannot be passed.
	EnvHostPID = "NS_PLUGIN_HOST_PID"
	// EnvMailbox is the file descriptor of the shared-memory mailbox, if one is offered.
	EnvMailbox = "NS_PLUGIN_MAILBOX"
	// EnvLogLevel is the least level of log record that the host shows.
	EnvLogLevel = "NS_PLUGIN_LOG_LEVEL"
)

// MaxMessageBytes limits one message on either carrier.
const MaxMessageBytes = 16 << 20
