package view

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"nsgo/internal/nam"
)

// The lines of index.html that name other files.
const (
	styleTag  = `<link rel="stylesheet" href="style.css">`
	scriptTag = `<script type="module" src="main.js"></script>`
)

// WriteHTML writes the page, its scripts and the whole trace as one file.
func (v *Viewer) WriteHTML(to io.Writer) error {
	page, pageErr := assets.ReadFile("assets/index.html")
	style, styleErr := assets.ReadFile("assets/style.css")
	imports, importsErr := importMap()
	if err := errors.Join(pageErr, styleErr, importsErr); err != nil {
		return err
	}
	digest := sha256.Sum256(imports)
	policy := "default-src 'none'; img-src data:; style-src data:; script-src data: 'sha256-" + base64.StdEncoding.EncodeToString(digest[:]) + "'"
	head := fmt.Sprintf("<meta http-equiv=\"Content-Security-Policy\" content=\"%s\">\n<link rel=\"stylesheet\" href=\"%s\">", policy, dataURL("text/css", style))
	before, after, _ := strings.Cut(strings.Replace(string(page), styleTag, head, 1), scriptTag)

	out := bufio.NewWriter(to) // it keeps its first error for Flush
	_, _ = out.WriteString(before)
	if err := v.writeData(out); err != nil {
		return err
	}
	_, _ = fmt.Fprintf(out, "<script type=\"importmap\">%s</script>\n<script type=\"module\" src=\"%s\"></script>%s",
		imports, dataURL("text/javascript", []byte(`import "viewer/main.js";`)), after)
	return out.Flush()
}

func dataURL(contentType string, content []byte) string {
	return "data:" + contentType + ";charset=utf-8;base64," + base64.StdEncoding.EncodeToString(content)
}

// importMap holds every module. A data URL has no folder, so relative imports become named ones.
func importMap() ([]byte, error) {
	files, err := fs.Glob(assets, "assets/*.js")
	modules := map[string]string{}
	for _, file := range files {
		text, readErr := assets.ReadFile(file)
		err = errors.Join(err, readErr)
		modules["viewer/"+path.Base(file)] = dataURL("text/javascript", bytes.ReplaceAll(text, []byte(` from "./`), []byte(` from "viewer/`)))
	}
	if err != nil {
		return nil, err
	}
	return json.Marshal(map[string]any{"imports": modules})
}

// writeData writes each piece as gzipped JSON in base64, so no text of the trace can be taken for markup.
func (v *Viewer) writeData(out *bufio.Writer) error {
	zipper := gzip.NewWriter(nil)
	write := func(name string, data any) error {
		_, _ = fmt.Fprintf(out, `<script type="text/plain" id="data/%s">`, name)
		encoder := base64.NewEncoder(base64.StdEncoding, out)
		zipper.Reset(encoder)
		err := errors.Join(json.NewEncoder(zipper).Encode(data), zipper.Close(), encoder.Close())
		_, _ = out.WriteString("</script>\n")
		return err
	}
	err := write(sceneName, v.scene)
	for index := 0; err == nil && index < len(v.trace.Windows); index++ {
		err = write(fmt.Sprintf(windowName, index), v.window(index))
	}
	lanes := map[string]*nam.Traffic{}
	for lane, traffic := range v.trace.Throughput(func(nam.Lane) bool { return true }) {
		lanes[fmt.Sprintf(trafficName, lane.From, lane.To)] = traffic
	}
	for _, name := range slices.Sorted(maps.Keys(lanes)) {
		if err == nil {
			err = write(name, lanes[name])
		}
	}
	return err
}
