// Command ns-plugin-jobs is the jobs plugin as an executable of its own.
package main

import (
	"nsgo/plugins/jobs"
	"nsgo/sdk"
)

func main() { sdk.Serve(jobs.Plugin()) }
