package main

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"nsgo/internal/describe"
	"nsgo/internal/session"
	"nsgo/registry"
)

var update = flag.Bool("update", false, "rewrite docs/reference")

// TestReferencePages holds docs/reference against the declarations.
func TestReferencePages(t *testing.T) {
	const folder = "../../docs/reference"
	pages := referencePages(t)
	existing, err := filepath.Glob(filepath.Join(folder, "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range existing {
		if _, wanted := pages[filepath.Base(path)]; wanted {
			continue
		}
		if !*update {
			t.Errorf("%s describes no bundled plugin", path)
		} else if err := os.Remove(path); err != nil {
			t.Fatal(err)
		}
	}
	for name, page := range pages {
		path := filepath.Join(folder, name)
		if *update {
			if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if written, err := os.ReadFile(path); err != nil || string(written) != page {
			t.Errorf("%s is stale; run `go test ./cmd/ns -run ReferencePages -update`", path)
		}
	}
}

func referencePages(t *testing.T) (pages map[string]string) {
	s, err := session.New(session.Options{
		Plugins: registry.Options{Bundle: bundle(), Placement: registry.Linked},
		Stdout:  t.Output(), Stderr: t.Output(),
	})
	if err != nil {
		t.Fatal(err)
	}
	if s.Finish(s.Inspect(func() { pages = describe.Reference(s.Linkage) })) != 0 {
		t.Fatal("the classes cannot be described")
	}
	return pages
}
