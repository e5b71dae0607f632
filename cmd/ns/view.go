package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"nsgo/internal/nam"
	"nsgo/internal/view"
)

type viewFlags struct {
	html string
	port uint16
	open bool
}

func newViewCommand() *cobra.Command {
	var flags viewFlags
	command := &cobra.Command{
		Use:   "view FILE.nam",
		Short: "Animate a nam trace in the browser",
		Long: "Animate a nam trace, plain or gzipped, in the browser. FILE may be - for standard input.\n" +
			"ns prints an address that only this machine can reach, and serves it until Ctrl-C.",
		Example: "  ns view out.nam\n  ns view --open --port 8080 out.nam.gz\n  ns view --html lecture.html out.nam",
		Args:    cobra.ExactArgs(1),
		RunE:    flags.view,
	}
	set := command.Flags()
	set.StringVar(&flags.html, "html", "", "write one self-contained `file` to share, and serve nothing")
	set.Uint16Var(&flags.port, "port", 0, "listen on this `port` (default: a free one)")
	set.BoolVar(&flags.open, "open", false, "open the page in the default browser")
	command.MarkFlagsMutuallyExclusive("html", "port")
	return command
}

func (f *viewFlags) view(command *cobra.Command, args []string) error {
	if sameFile(args[0], f.html) {
		return fmt.Errorf("%s is the trace itself; give --html another name", f.html)
	}
	var trace *nam.Trace
	err := withInput(args[0], func(from io.Reader) (err error) {
		trace, err = nam.Read(from)
		return err
	})
	if err != nil {
		return err
	}
	for _, warning := range trace.Warnings {
		command.PrintErrf("%s: warning: %s\n", args[0], warning)
	}
	viewer := view.New(filepath.Base(args[0]), trace)
	if f.html != "" {
		return f.write(command, viewer)
	}
	listener, err := view.Listen(f.port)
	if err != nil {
		return fmt.Errorf("%w; choose another --port, or leave it out", err)
	}
	address := "http://" + listener.Addr().String() + "/"
	if err := say(command, "showing "+args[0]+" at "+address+" (Ctrl-C stops)\n"); err != nil {
		return err
	}
	f.openBrowser(command, address)
	return viewer.Serve(listener)
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

func (f *viewFlags) write(command *cobra.Command, viewer *view.Viewer) error {
	path, err := filepath.Abs(f.html)
	if err != nil {
		return err
	}
	file, err := os.Create(f.html)
	if err != nil {
		return err
	}
	if err := errors.Join(viewer.WriteHTML(file), file.Close()); err != nil {
		return err
	}
	f.openBrowser(command, path)
	return say(command, "wrote "+f.html+"\n")
}

// openBrowser only warns of a failure, since the user can still open the page.
func (f *viewFlags) openBrowser(command *cobra.Command, address string) {
	if !f.open {
		return
	}
	opener := exec.Command("xdg-open", address)
	switch runtime.GOOS {
	case "darwin":
		opener = exec.Command("open", address)
	case "windows":
		opener = exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	}
	if err := opener.Start(); err != nil {
		command.PrintErrf("warning: cannot open a browser: %v\n", err)
		return
	}
	go func() { _ = opener.Wait() }() // it reports its own failures
}
