package sweep

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEstimateMatchesTheTableOfT(t *testing.T) {
	for degrees, want := range map[float64]float64{1: 12.706, 2: 4.303, 9: 2.262, 30: 2.042, 1e5: 1.960} {
		if got := studentT(degrees); math.Abs(got-want) > 5e-4 {
			t.Errorf("t(%g) = %g, want %g", degrees, got, want)
		}
	}
	if e := estimateOf([]float64{1, 2, 3, 4, 5}); e.mean != 3 || math.Abs(e.margin-2.776*math.Sqrt(0.5)) > 1e-3 {
		t.Errorf("1 to 5 gives %+v", e)
	}
}

func TestArrayLimit(t *testing.T) {
	for config, want := range map[string]int{
		"MaxArraySize   = 1001\n": 1001, "MaxArraySize = 0\n": 0,
		"MaxArraySize = 1001\nSchedulerParameters = defer,max_array_tasks=50\n": 50,
	} {
		if got, err := arrayLimit(config); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gives %d, %v; want %d", config, got, err, want)
		}
	}
}

func TestMistakesNameKeyAndLine(t *testing.T) {
	const head = "\ufeff# saved on Windows\r\nscript = 'e.toml'\r\n"
	for text, want := range map[string]string{
		"replications = 0":                       ":3: replications: it is \"0\"",
		"timeout = 10":                           ":3: timeout: ",
		"trace = '../out.tr'":                    ":3: trace: it must lie in",
		"inputs = ['gone*']":                     ":3: inputs: no file",
		"arguments = [1]":                        ":3: arguments: it is a table",
		"[arguments]\na = []":                    ":4: arguments.a: it needs",
		"[arguments]\na = [1, 1]":                ":4: arguments.a: the value \"1\" is there twice",
		"[arguments]\na = [[1]]":                 ":4: arguments.a: a value must be",
		"[arguments]\nreplications = 5":          ":4: arguments.replications: the key replications belongs above",
		"[argumnets]\na = 1":                     ":4: argumnets.a: unknown key; did you mean arguments",
		"plot = “x”":                             "curly quote",
		"arguments.a=[1,2]\nreplications=600000": ":4: replications: this makes over",
	} {
		path := filepath.Join(t.TempDir(), "e.toml")
		if err := os.WriteFile(path, []byte(head+text), 0o666); err != nil {
			t.Fatal(err)
		}
		if _, err := Read(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
