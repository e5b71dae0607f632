// Package registry finds plugins, starts and stops them, and stands in for
// their objects in the core.
package registry

import (
	"errors"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/hashicorp/go-hclog"

	"nsgo/core"
	"nsgo/pluginapi/carrier"
	"nsgo/sdk"
)

// Placement says where plugins run.
type Placement string

// The placements. Results are the same under each.
const (
	Process  Placement = "process"  // one child for each executable
	Isolated Placement = "isolated" // one child for each plugin
	Linked   Placement = "linked"   // bundled plugins inside ns
)

// Transport says what carries events to a child.
type Transport string

// The transports. Without a choice, shared memory is used where both sides have it.
const (
	SharedMemory Transport = "shm"
	GRPC         Transport = "grpc"
)

// Options configure a Registry.
type Options struct {
	// Bundle holds the plugins built into Executable.
	Bundle []*sdk.Plugin
	// Executable serves the bundle when it is started as a plugin. The default is this program.
	Executable string
	// SearchPath holds folders of plugins, searched before Store.
	SearchPath []string
	Store      Store
	Placement  Placement
	Transport  Transport
	// HangLimit is how long a plugin may take to start or to handle one event; zero means no limit.
	HangLimit time.Duration
	Logger    hclog.Logger
	// Profile counts events and time for each plugin.
	Profile bool
}

// Validate reports a choice that is not one of those above.
func (o Options) Validate() error {
	switch {
	case o.Placement != "" && o.Placement != Process && o.Placement != Isolated && o.Placement != Linked:
		return fmt.Errorf("the placement is %q; it must be process, isolated or linked", o.Placement)
	case o.Transport != "" && o.Transport != SharedMemory && o.Transport != GRPC:
		return fmt.Errorf("the transport is %q; it must be shm or grpc", o.Transport)
	case o.Transport == SharedMemory && !carrier.HaveMailbox:
		return errors.New("the transport shm needs Linux; use grpc")
	}
	return nil
}

// Host is the script's side of what plugins ask for. Its methods fail by core.Fail.
// A native is an object of the core, an *Object, or a token for an object with neither.
type Host interface {
	Lookup(handle string) (native any)
	Handle(native any) string
	// Describe names an object, and the time, for a message.
	Describe(native any) string
	// Script calls the command in words or, if there are none, evaluates text.
	Script(text string, words []string) string
	Channel(name string) io.Writer
	Warn(native any, message string)
	// Explain turns a recovered core.Failure into an error. It panics again with anything else.
	Explain(recovered any) error
}

// Registry holds the plugins of one simulation.
type Registry struct {
	// OnDeath, if set, is told on any goroutine that a plugin's process has ended, so that the run need not go on to its next use.
	OnDeath func(error)

	options   Options
	sim       *core.Simulation
	host      Host
	objects   objectTable
	profiler  *profiler
	endpoints map[string]*endpoint // by what they run

	files, installed, bundle []*Plugin
	discovered               bool
	faults                   []error
	classes                  map[string]*Class  // by plain name
	contested                map[string]*Plugin // a second installed provider of a class
	scripts                  []Script           // not yet handed to the script layer

	// By plugin name:
	chosen     map[string]*Plugin
	pinned     map[string]bool // something has said which version
	overridden map[string]bool

	locked   []Locked
	lockPath string

	mutex    sync.Mutex // guards children
	children []*child
}

// New returns a registry that knows the bundled plugins. It starts none of them.
func New(sim *core.Simulation, options Options) (*Registry, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	if options.Logger == nil {
		options.Logger = hclog.NewNullLogger()
	}
	r := &Registry{
		options: options, sim: sim, endpoints: map[string]*endpoint{},
		classes: map[string]*Class{}, contested: map[string]*Plugin{},
		chosen: map[string]*Plugin{}, pinned: map[string]bool{}, overridden: map[string]bool{},
	}
	if options.Profile {
		r.profiler = newProfiler()
	}
	for _, bundled := range options.Bundle {
		plugin := r.adopt(&Plugin{Manifest: bundled.Outline(), Origin: FromBundle, bundled: bundled})
		r.bundle = append(r.bundle, plugin)
		if err := errors.Join(sim.Headers.Register(plugin.Manifest), r.offer(plugin, false)); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// Serve says who answers the plugins' requests to the script.
func (r *Registry) Serve(host Host) { r.host = host }

// Interrupt stops waiting for any plugin that is busy. It is safe from any goroutine.
func (r *Registry) Interrupt(cause error) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for _, c := range r.children {
		c.abort(cause)
	}
}

// Close stops every child, and waits until they are gone.
func (r *Registry) Close() {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	for _, c := range r.children {
		c.abort(errors.New("the run is over"))
	}
	for _, c := range r.children {
		c.stop()
	}
	r.children = nil
}
