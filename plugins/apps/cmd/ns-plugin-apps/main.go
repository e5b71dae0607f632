// Command ns-plugin-apps is the apps plugin as an executable of its own.
package main

import (
	"nsgo/plugins/apps"
	"nsgo/sdk"
)

func main() { sdk.Serve(apps.Plugin()) }
