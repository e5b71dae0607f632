package sdk

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/hashicorp/go-hclog"
	"github.com/hashicorp/go-plugin"
	"google.golang.org/grpc"

	"nsgo/pluginapi"
	"nsgo/pluginapi/carrier"
	"nsgo/pluginapi/pb"
)

// Started reports whether ns started this process as a plugin.
func Started() bool { return os.Getenv(pluginapi.CookieKey) == pluginapi.CookieValue }

// Serve is the whole main function of a plugin's executable. It does not return.
func Serve(plugins ...*Plugin) {
	if !Started() {
		fmt.Fprintf(os.Stderr, "%s is a plugin for ns. Install it with `ns plugin install %[1]s`, or name it in a script with `load`.\n", os.Args[0])
		os.Exit(1)
	}
	defer os.Exit(0)
	s := &server{plugins: plugins, logger: hclog.New(&hclog.LoggerOptions{
		Level: hclog.LevelFromString(os.Getenv(pluginapi.EnvLogLevel)), Output: os.Stderr, JSONFormat: true,
	})}
	go exitWithHost()
	if file := inheritedFile(pluginapi.EnvMailbox); file != nil {
		if mailbox, err := carrier.OpenMailbox(file, carrier.PluginSide); err == nil {
			s.mailbox = true
			go func() { s.logger.Error("the mailbox failed", "error", s.simulate(mailbox)) }()
		}
	}
	plugin.Serve(&plugin.ServeConfig{
		HandshakeConfig:  plugin.HandshakeConfig{MagicCookieKey: pluginapi.CookieKey, MagicCookieValue: pluginapi.CookieValue},
		VersionedPlugins: map[int]plugin.PluginSet{pluginapi.ProtocolVersion: {pluginapi.ServiceName: s}},
		Logger:           s.logger,
		GRPCServer: func(options []grpc.ServerOption) *grpc.Server {
			return grpc.NewServer(append(options, grpc.MaxRecvMsgSize(pluginapi.MaxMessageBytes))...)
		},
	})
}

func inheritedFile(variable string) *os.File {
	fd, err := strconv.Atoi(os.Getenv(variable))
	if err != nil {
		return nil
	}
	return os.NewFile(uintptr(fd), variable)
}

// exitWithHost ends the process when the host is gone, however it went.
func exitWithHost() {
	if lifeline := inheritedFile(pluginapi.EnvLifeline); lifeline != nil {
		_, _ = io.Copy(io.Discard, lifeline) // an error means the same as the end
	} else if pid, err := strconv.Atoi(os.Getenv(pluginapi.EnvHostPID)); err != nil {
		return
	} else if host, err := os.FindProcess(pid); err == nil {
		_, _ = host.Wait()
	}
	if folder := os.Getenv(plugin.EnvUnixSocketDir); folder != "" {
		_ = os.RemoveAll(folder) // the host made it for this process, and has usually removed it
	}
	os.Exit(0)
}

// server is the gRPC service, and the go-plugin Plugin that registers it.
type server struct {
	plugin.NetRPCUnsupportedPlugin
	pb.UnimplementedPluginServer
	plugins []*Plugin
	logger  hclog.Logger
	mailbox bool
}

func (s *server) GRPCServer(_ *plugin.GRPCBroker, registrar *grpc.Server) error {
	pb.RegisterPluginServer(registrar, s)
	return nil
}

func (s *server) GRPCClient(context.Context, *plugin.GRPCBroker, *grpc.ClientConn) (any, error) {
	return nil, errors.New("a plugin is not a host")
}

func (s *server) Describe(context.Context, *pb.DescribeRequest) (*pb.DescribeReply, error) {
	reply := &pb.DescribeReply{Mailbox: s.mailbox}
	for _, p := range s.plugins {
		manifest, err := p.Manifest()
		if err != nil {
			return nil, err
		}
		reply.Plugins = append(reply.Plugins, manifest)
	}
	return reply, nil
}

func (s *server) Events(events pb.Plugin_EventsServer) error {
	return s.simulate(carrier.NewStream(events, carrier.PluginSide, func() {}))
}

// simulate serves one simulation until its carrier breaks.
func (s *server) simulate(over carrier.Carrier) error {
	shared := &pluginapi.Shared{}
	conn := carrier.NewConn(over, carrier.PluginSide, shared)
	conn.SetHandler(Link(s.plugins, shared, conn, s.logger))
	_, err := conn.Serve()
	return err
}
