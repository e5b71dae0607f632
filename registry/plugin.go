package registry

import (
	"fmt"
	"regexp"
	"strings"

	"golang.org/x/mod/semver"

	"nsgo/pluginapi/pb"
	"nsgo/sdk"
)

// Origin says where a plugin was found.
type Origin string

// The origins, in the order they are searched.
const (
	FromFile   Origin = "file" // named by its path
	FromPath   Origin = "NS_PLUGIN_PATH"
	FromStore  Origin = "store"
	FromBundle Origin = "bundled"
)

// Plugin is one version of one plugin.
type Plugin struct {
	*pb.Manifest
	Origin Origin
	// Path is its executable, or "" if it is bundled.
	Path string
	// Source is what it was installed from, and Checksum its executable's SHA-256 at that time.
	Source, Checksum string

	registry *Registry
	bundled  *sdk.Plugin
	classes  map[string]*Class
	used     bool
	verified *fileState // of the executable that the lock has accepted
	endpoint *endpoint  // once it runs
	usage    usage
}

// Title is the plugin's name and version.
func (p *Plugin) Title() string { return p.Name + " " + p.Version }

// Spec is what load and --plugin take for this plugin.
func (p *Plugin) Spec() string { return p.Name + "@" + p.Version }

const (
	validName    = `^[a-z0-9][a-z0-9_-]*$`
	validVersion = `^\d+\.\d+\.\d+([-+][0-9A-Za-z.+-]+)?$`
)

// CheckName reports a plugin name that could not be a folder's and a script's word alike.
func CheckName(name string) error {
	const longest = 64
	if !regexp.MustCompile(validName).MatchString(name) || len(name) > longest {
		return fmt.Errorf("%q cannot name a plugin: use lower-case letters, digits, hyphens and underscores", name)
	}
	return nil
}

func checkIdentity(name, version string) error {
	if err := CheckName(name); err != nil {
		return err
	}
	if !regexp.MustCompile(validVersion).MatchString(version) || !semver.IsValid("v"+version) {
		return fmt.Errorf("plugin %s has the version %q; it must be a semantic version such as 1.2.0", name, version)
	}
	return nil
}

func checkManifest(manifest *pb.Manifest) error {
	if err := checkIdentity(manifest.Name, manifest.Version); err != nil {
		return err
	}
	seen := map[string]bool{}
	for _, class := range manifest.Classes {
		if class.Name == "" || strings.ContainsAny(class.Name, "@ \t\n") {
			return fmt.Errorf("plugin %s has a class named %q, which no script could use", manifest.Name, class.Name)
		}
		if seen[class.Name] {
			return fmt.Errorf("plugin %s declares the class %s twice", manifest.Name, class.Name)
		}
		seen[class.Name] = true
	}
	return nil
}

// SplitSpec cuts NAME@VERSION. The version, which may be only its first numbers, is "" if there is none.
func SplitSpec(spec string) (name, version string) {
	name, version, _ = strings.Cut(spec, "@")
	return name, strings.TrimPrefix(version, "v")
}

// Matches reports whether the plugin's version is the one wanted, or starts with its numbers.
func (p *Plugin) Matches(wanted string) bool { return versionMatches(p.Version, wanted) }

func versionMatches(version, wanted string) bool {
	return wanted == "" || version == wanted || strings.HasPrefix(version, wanted+".")
}

func compareVersions(a, b string) int { return semver.Compare("v"+a, "v"+b) }

func titles(plugins []*Plugin, separator string) string {
	list := make([]string, len(plugins))
	for i, plugin := range plugins {
		list[i] = plugin.Title()
	}
	return strings.Join(list, separator)
}
