// Command ns-plugin-message is the message plugin as an executable of its own.
package main

import (
	"nsgo/plugins/message"
	"nsgo/sdk"
)

func main() { sdk.Serve(message.Plugin()) }
