package registry

import (
	"debug/buildinfo"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/hashicorp/go-hclog"

	"nsgo/pluginapi/pb"
)

// ExecutablePrefix starts the file name of a plugin's executable.
const ExecutablePrefix = "ns-plugin-"

// Inspect runs an executable to ask which plugins it holds.
func Inspect(path string, options Options) ([]*pb.Manifest, error) {
	if options.Logger == nil {
		options.Logger = hclog.NewNullLogger()
	}
	options.Transport = GRPC
	absolute, err := filepath.Abs(path) // a bare name would be looked up in PATH
	if err != nil {
		return nil, err
	}
	c, err := newChild(absolute, filepath.Base(path), options)
	if err != nil {
		return nil, err
	}
	defer c.stop()
	defer c.abort(errors.New("it has been described"))
	_, reply, err := c.describe()
	if err != nil {
		return nil, fmt.Errorf("%s did not start as a plugin: %s", path, c.explain(err))
	}
	if len(reply.Plugins) == 0 {
		return nil, fmt.Errorf("%s holds no plugin", path)
	}
	for _, manifest := range reply.Plugins {
		if err := checkManifest(manifest); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	return reply.Plugins, nil
}

// Discover adds the plugins of the search path and the store, and reports
// whether that was still to do. A run that needs only the bundle never pays for it.
func (r *Registry) Discover() bool {
	if r.discovered {
		return false
	}
	r.discovered = true
	for _, folder := range r.options.SearchPath {
		if folder != "" { // never the current folder by accident
			r.searchFolder(folder)
		}
	}
	r.searchStore(r.options.Store, FromStore)
	offered := map[string]bool{}
	for _, plugin := range r.installed {
		if !offered[plugin.Name] && r.chosen[plugin.Name] == nil {
			offered[plugin.Name] = true
			_ = r.offer(r.best(r.versions(plugin.Name, "")), false) // only a chosen plugin can clash
		}
	}
	return true
}

func (r *Registry) searchStore(store Store, origin Origin) {
	plugins, faults := store.List()
	r.faults = append(r.faults, faults...)
	for _, plugin := range plugins {
		plugin.Origin = origin
		r.installed = append(r.installed, r.adopt(plugin))
	}
}

func (r *Registry) searchFolder(folder string) {
	entries, _ := os.ReadDir(folder) // like PATH, it may name folders that do not exist
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if !looksLikePlugin(path) {
			continue
		}
		plugins, err := r.inspect(path, FromPath)
		if err != nil {
			r.faults = append(r.faults, err)
		}
		r.installed = append(r.installed, plugins...)
	}
	r.searchStore(Store{Folder: folder}, FromPath)
}

func (r *Registry) inspect(path string, origin Origin) (plugins []*Plugin, err error) {
	manifests, err := Inspect(path, r.options)
	if err == nil {
		path, err = filepath.Abs(path) // the script may change its folder
	}
	for _, manifest := range manifests {
		plugins = append(plugins, r.adopt(&Plugin{Manifest: manifest, Origin: origin, Path: path}))
	}
	return plugins, err
}

// looksLikePlugin decides, without running it, whether a file is meant to be a plugin.
func looksLikePlugin(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Mode()&0o111 == 0 && runtime.GOOS != "windows" {
		return false
	}
	if strings.HasPrefix(filepath.Base(path), ExecutablePrefix) {
		return true
	}
	const module = "nsgo"
	build, err := buildinfo.ReadFile(path)
	return err == nil && build.Path != module+"/cmd/ns" &&
		(build.Main.Path == module || slices.ContainsFunc(build.Deps, func(m *debug.Module) bool { return m.Path == module }))
}

// Plugins lists every plugin found so far, in the order of search.
func (r *Registry) Plugins() []*Plugin { return slices.Concat(r.files, r.installed, r.bundle) }

// Faults are the reasons why Discover passed over something.
func (r *Registry) Faults() []error { return r.faults }
