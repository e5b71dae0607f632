package registry

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/hashicorp/go-hclog"
	"github.com/hashicorp/go-plugin"
	"google.golang.org/grpc"
	"google.golang.org/grpc/status"

	"nsgo/pluginapi"
	"nsgo/pluginapi/carrier"
	"nsgo/pluginapi/pb"
)

// watchStep is how often a child is checked for a hang.
const watchStep = 100 * time.Millisecond

// child is a running plugin executable, and the Carrier to it.
type child struct {
	carrier.Carrier
	process *process
	client  *plugin.Client
	mailbox *carrier.Mailbox
	context context.Context
	cancel  context.CancelCauseFunc
	waits   atomic.Uint64 // odd while the host waits for it
	tasks   sync.WaitGroup
}

// startChild runs an executable. The bundle is known to serve the mailbox, so
// the simulation goes on while go-plugin shakes hands with it.
func (r *Registry) startChild(path string, wanted *Plugin) (*child, error) {
	c, err := newChild(path, wanted.Name, r.options)
	if err != nil {
		return nil, err
	}
	r.mutex.Lock()
	r.children = append(r.children, c)
	r.mutex.Unlock()
	if wanted.bundled != nil && c.mailbox != nil {
		c.Carrier = c.mailbox
		c.tasks.Go(func() {
			if _, err := c.connect(); err != nil {
				select {
				case <-c.context.Done(): // the process has ended, which says more
				case <-time.After(exitGrace):
					c.abort(err)
				}
			}
		})
	} else if err := c.negotiate(wanted, r.options.Transport); err != nil {
		return nil, errors.New(c.explain(err))
	}
	c.tasks.Go(func() {
		<-c.context.Done()
		c.Abort(context.Cause(c.context))
	})
	return c, nil
}

func newChild(path, name string, options Options) (*child, error) {
	logger := options.Logger.Named(name)
	c := &child{process: newProcess(path, logger)}
	c.context, c.cancel = context.WithCancelCause(context.Background())
	if carrier.HaveMailbox && options.Transport != GRPC {
		var err error
		if c.mailbox, c.process.mailbox, err = carrier.NewMailbox(); err != nil && options.Transport == SharedMemory {
			return nil, err
		}
	}
	// go-plugin's own chatter about a child that is told to stop would only alarm.
	handshakeLogger := hclog.NewNullLogger()
	if logger.IsDebug() {
		handshakeLogger = logger
	}
	c.client = plugin.NewClient(&plugin.ClientConfig{
		HandshakeConfig:  plugin.HandshakeConfig{MagicCookieKey: pluginapi.CookieKey, MagicCookieValue: pluginapi.CookieValue},
		VersionedPlugins: map[int]plugin.PluginSet{pluginapi.ProtocolVersion: {pluginapi.ServiceName: service{}}},
		AllowedProtocols: []plugin.Protocol{plugin.ProtocolGRPC},
		RunnerFunc:       c.process.runner,
		AutoMTLS:         needsTLS,
		StartTimeout:     24 * time.Hour, // watch applies the user's limit
		Logger:           handshakeLogger,
		SyncStdout:       c.process.log.writer(),
		SyncStderr:       c.process.log.writer(),
	})
	c.tasks.Go(func() { c.watch(options.HangLimit) })
	return c, nil
}

// connect starts the process and shakes hands.
func (c *child) connect() (pb.PluginClient, error) {
	protocol, err := c.client.Client()
	if err != nil {
		return nil, err
	}
	dispensed, err := protocol.Dispense(pluginapi.ServiceName)
	if err != nil {
		return nil, err
	}
	// Once there is a connection the socket can go, and then not even kill -9 leaves it behind.
	if err := protocol.Ping(); err != nil {
		return nil, err
	}
	_ = os.RemoveAll(c.process.socketFolder) // stop tries again
	return dispensed.(pb.PluginClient), nil
}

// describe starts the process and asks what it holds.
func (c *child) describe() (pb.PluginClient, *pb.DescribeReply, error) {
	c.waits.Add(1)
	defer c.waits.Add(1)
	client, err := c.connect()
	if err != nil {
		return nil, nil, err
	}
	reply, err := client.Describe(c.context, &pb.DescribeRequest{}, grpc.MaxCallRecvMsgSize(pluginapi.MaxMessageBytes))
	return client, reply, err
}

// negotiate makes sure that the child holds the plugin, and chooses the carrier.
func (c *child) negotiate(wanted *Plugin, transport Transport) error {
	client, reply, err := c.describe()
	switch {
	case err != nil:
		return err
	case !slices.ContainsFunc(reply.Plugins, func(m *pb.Manifest) bool { return m.Name == wanted.Name && m.Version == wanted.Version }):
		return fmt.Errorf("%s has changed and no longer holds it; install it again", c.process.path)
	case reply.Mailbox && c.mailbox != nil:
		c.Carrier = c.mailbox
		return nil
	case transport == SharedMemory:
		return errors.New("it does not serve the shared-memory carrier; leave out --transport shm")
	}
	events, err := client.Events(c.context, grpc.MaxCallRecvMsgSize(pluginapi.MaxMessageBytes))
	c.Carrier = carrier.NewStream(events, carrier.HostSide, func() {})
	return err
}

// Receive waits for the child's next message, under watch.
func (c *child) Receive(m *carrier.Message, pool *pluginapi.Pool) error {
	c.waits.Add(1)
	err := c.Carrier.Receive(m, pool)
	c.waits.Add(1)
	if err != nil && c.context.Err() != nil {
		return context.Cause(c.context)
	}
	return err
}

var errExited = errors.New("its process ended")

// watch gives up on a child that ends, or that keeps the host waiting for
// longer than limit. It counts steps, so time spent suspended does not count.
func (c *child) watch(limit time.Duration) {
	ticker := time.NewTicker(watchStep)
	defer ticker.Stop()
	var seen uint64
	var waited time.Duration
	for {
		select {
		case <-c.context.Done():
			c.process.kill()
			return
		case <-c.process.exited:
			if c.process.endedByItself() {
				c.abort(errExited)
			}
			return
		case <-ticker.C:
		}
		if waits := c.waits.Load(); waits != seen || waits%2 == 0 {
			seen, waited = waits, 0
		} else if waited += watchStep; limit > 0 && waited >= limit {
			c.abort(fmt.Errorf("it hangs: no answer in %v (--plugin-timeout sets the limit)", limit))
		}
	}
}

func (c *child) abort(cause error) { c.cancel(cause) }

// otherProtocol matches go-plugin's refusal, which has no type of its own.
const otherProtocol = `(?i)incompatible API version with plugin\. Plugin version: (\d+)`

// explain says why the child failed, for a person.
func (c *child) explain(err error) string {
	if spoken := regexp.MustCompile(otherProtocol).FindStringSubmatch(err.Error()); spoken != nil {
		return fmt.Sprintf("it speaks plugin protocol version %s, and this ns speaks version %d; use a newer ns, or build the plugin again with this one",
			spoken[1], pluginapi.ProtocolVersion)
	}
	if c.context.Err() != nil {
		err = context.Cause(c.context)
	}
	if c.process.endsWithin(exitGrace) && c.process.endedByItself() {
		return fmt.Sprintf("%v (%s)%s", errExited, c.process.outcome(), c.process.log.lastWords())
	}
	if failed, ok := status.FromError(err); ok {
		return failed.Message()
	}
	return err.Error()
}

// stop waits for an aborted child to be gone, and frees what it used. All that
// a plugin writes goes through the host, so it has nothing to finish; and
// go-plugin's Kill, which first asks politely, would wait for ever on a frozen one.
func (c *child) stop() {
	c.tasks.Wait()
	c.process.reap()
	c.client.Kill()
	if c.mailbox != nil {
		_ = c.mailbox.Close() // nothing depends on it now
	}
}

// service is the go-plugin Plugin that the host asks for.
type service struct {
	plugin.NetRPCUnsupportedPlugin
}

func (service) GRPCServer(*plugin.GRPCBroker, *grpc.Server) error {
	return errors.New("the host is not a plugin")
}

func (service) GRPCClient(_ context.Context, _ *plugin.GRPCBroker, conn *grpc.ClientConn) (any, error) {
	return pb.NewPluginClient(conn), nil
}
