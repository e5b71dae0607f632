package registry

import "nsgo/pluginapi"

// HostSideOf is what carries out the requests of an object's plugin.
func HostSideOf(o *Object) pluginapi.Handler { return o.endpoint }
