// Package scaffold writes the folder of a new plugin: a Go module with a small working protocol.
package scaffold

import (
	"bytes"
	"embed"
	"fmt"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"text/template"

	"nsgo/internal/gobuild"
	"nsgo/registry"
)

// templates has a folder for each kind, and one that all share. NAME in a file's name stands for the plugin's.
//
//go:embed templates
var templates embed.FS

const common = "common"

// Kinds lists what a new plugin can be.
func Kinds() (kinds []string) {
	folders, _ := templates.ReadDir("templates") // it is compiled in
	for _, folder := range folders {
		if folder.Name() != common {
			kinds = append(kinds, folder.Name())
		}
	}
	return kinds
}

// names are the spellings of a plugin's name that templates use.
type names struct {
	Name    string // my-queue
	Class   string // MyQueue
	Package string // myqueue
	Module  string
	Kind    string
}

func namesOf(name, kind string) names {
	n := names{Name: name, Module: "example.com/" + name, Kind: kind}
	for word := range strings.FieldsFuncSeq(name, func(c rune) bool { return c == '-' || c == '_' }) {
		n.Class += strings.ToUpper(word[:1]) + word[1:]
	}
	if n.Package = strings.ToLower(n.Class); !token.IsIdentifier(n.Package) || slices.Contains([]string{"main", "sdk", "init"}, n.Package) {
		n.Package = "plugin" + n.Package
	}
	return n
}

// Write makes folder, whose last part names the plugin, whole or not at all.
func Write(builder gobuild.Builder, folder, kind string) (err error) {
	name := filepath.Base(folder)
	if err := registry.CheckName(name); err != nil {
		return err
	}
	if !slices.Contains(Kinds(), kind) {
		return fmt.Errorf("the kind is %q; it must be one of %s", kind, strings.Join(Kinds(), ", "))
	}
	if err := os.Mkdir(folder, 0o777); os.IsExist(err) {
		return fmt.Errorf("%s exists already; choose another name", folder)
	} else if err != nil {
		return err
	}
	defer func() {
		if err != nil {
			_ = os.RemoveAll(folder) // the first error is the one to report
		}
	}()
	n := namesOf(name, kind)
	for _, set := range []string{common, kind} {
		if err := n.expand(path.Join("templates", set), folder); err != nil {
			return err
		}
	}
	return builder.InitModule(folder, n.Module)
}

func (n names) expand(root, folder string) error {
	return fs.WalkDir(templates, root, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		parsed, err := template.ParseFS(templates, file)
		var text bytes.Buffer
		if err == nil {
			err = parsed.Execute(&text, n)
		}
		rename := strings.NewReplacer(root, "", ".tmpl", "", "NAME", n.Name, "gitignore", ".gitignore")
		target := filepath.Join(folder, rename.Replace(file))
		if err == nil {
			err = os.MkdirAll(filepath.Dir(target), 0o777)
		}
		if err != nil {
			return err
		}
		return os.WriteFile(target, text.Bytes(), 0o666)
	})
}
