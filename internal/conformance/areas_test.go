//go:build conformance

package conformance

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// An area is a part of ns-2, with the validation suites and the examples (patterns, less .tcl) that mainly use it.
type area struct {
	name             string
	supported        bool
	suites, examples string
}

var areas = []area{
	{"basic", true, "greis links message misc monitor rng simple tagged-trace",
		"ex/example ex/flooding ex/nam-large-flowid ex/pkts ex/rng-test* ex/simple ex/simple-heap ex/ss ex/tg ex/udpdata"},
	{"tcp", true, "LimTransmit aimd ecn frto newreno oddBehaviors rbp rfc2581 sack tcp tcp-init-win tcpHighspeed tcpLinux " +
		"tcpOptions tcpReset tcpVariants testReno", "ex/callback_demo ex/simple-tcp ex/tcp-linux/* ex/wireless-scripts/mtp"},
	{"fulltcp", true, "broken ecn-ack *-full full full-fixes testReno-bayfull", "ex/nam-simplexlink"},
	{"queues", true, "adaptive-red cbq gk jobs pi red rem schedule vq", "ex/fq ex/test-drr ex/test-tbf"},
	{"diffserv", true, "diffserv", "ex/diffserv/*"},
	{"routing", true, "algo-routing hier-routing linkstate manual-routing",
		"ex/hier-rtg-10 ex/simple-dyn ex/simple-eqp* ex/simple-rtg ex/virtual-classifier"},
	{"multicast", true, "mcast vc", "ex/mcast ex/shuttle-mcast"},
	{"lan", true, "lan", "ex/vlantest-*"},
	{"wireless", true, "WLtutorial energy mip wireless-infra* wireless-lan-aodv wireless-lan-newnode* wireless-shadowing wireless-tdma",
		"edu/*/* ex/802.11/infra ex/*-wireless ex/wired-cum-* ex/wireless ex/wireless-[dfmnp]* ex/wireless-shadowing-test ex/wireless-simple-mac"},
	{"satellite", true, "satellite", "ex/sat-iridium ex/sat-mixed ex/sat-repeater ex/sat-wired"},

	{"sctp", false, "sctp", ""},
	{"xcp", false, "xcp", "ex/xcp/xcp*"},
	{"srm", false, "srm plm", "ex/srm* ex/simple-plm"},
	{"session", false, "session mixmode", ""},
	{"mpls", false, "mpls", ""},
	{"diffusion", false, "*diffusion*", "ex/diffusion3/*"},
	{"wpan", false, "wpan", "ex/wpan/*"},
	{"smac", false, "smac*", ""},
	{"web", false, "delaybox mcache packmime tmix webcache webtraf", "ex/*webcache* ex/web-traffic ex/worm ex/delaybox/* ex/packmime/*"},
	{"extras", false, "friendly intserv nixvec pktExample pushback quickstart quiescent rap realaudio red-pd rfc793edu rio " +
		"snoop source-routing wireless-gridkeeper", ""},
}

// A script is one run: a test of a suite, or an example.
type script struct {
	name   string
	folder string // from the top of the examples
	args   []string
}

// suiteTest finds a suite's tests as ns-2's own validation does.
var suiteTest = regexp.MustCompile(`(?m)^Class Test/(\S+)`)

func (a area) scripts(t *testing.T, root string) (scripts []script) {
	for _, suite := range matches(t, filepath.Join(root, "test", "test-suite-"), a.suites) {
		text, err := os.ReadFile(suite)
		must(t, err)
		file := filepath.Base(suite)
		name := strings.TrimSuffix(strings.TrimPrefix(file, "test-suite-"), ".tcl")
		seen := map[string]bool{}
		for _, test := range suiteTest.FindAllStringSubmatch(string(text), -1) {
			if !seen[test[1]] {
				scripts = append(scripts, script{name + "/" + test[1], "test", []string{file, test[1], "QUIET"}})
			}
			seen[test[1]] = true
		}
	}
	for _, example := range matches(t, root+"/", a.examples) {
		path := strings.TrimPrefix(example, root+"/")
		scripts = append(scripts, script{strings.TrimSuffix(path, ".tcl"), filepath.Dir(path), []string{filepath.Base(path)}})
	}
	return scripts
}

func matches(t *testing.T, prefix, patterns string) (paths []string) {
	for pattern := range strings.FieldsSeq(patterns) {
		found, err := filepath.Glob(prefix + pattern + ".tcl")
		if len(found) == 0 {
			t.Fatalf("no script matches %s%s.tcl: %v", prefix, pattern, err)
		}
		paths = append(paths, found...)
	}
	return paths
}
