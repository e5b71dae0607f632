package main

import "nsgo/sdk"

// added lists the plugins that `ns build --with` has put in. It writes this file anew in its own copy.
func added() []*sdk.Plugin { return nil }
