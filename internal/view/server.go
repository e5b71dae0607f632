package view

import (
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"
)

// Listen opens a port that only this machine can reach. Port 0 picks a free one.
func Listen(port uint16) (net.Listener, error) {
	return net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
}

// Serve answers until the listener is closed.
func (v *Viewer) Serve(listener net.Listener) error {
	return (&http.Server{Handler: v, ReadHeaderTimeout: 10 * time.Second}).Serve(listener)
}

// ServeHTTP serves the embedded page and the trace's data. It opens no file.
func (v *Viewer) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	// Another site can point its own name at 127.0.0.1. Any port will do, for tunnels.
	switch strings.ToLower((&url.URL{Host: request.Host}).Hostname()) {
	case "127.0.0.1", "localhost", "::1":
	default:
		http.Error(w, "ns view answers only to localhost", http.StatusForbidden)
		return
	}
	if request.Method != http.MethodGet && request.Method != http.MethodHead {
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "ns view only shows a trace", http.StatusMethodNotAllowed)
		return
	}
	body, contentType := v.resource(request.URL.Path)
	if body == nil {
		http.NotFound(w, request)
		return
	}
	header := w.Header()
	header.Set("Content-Type", contentType+"; charset=utf-8")
	header.Set("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "no-store") // the next trace may use the same port
	_, _ = w.Write(body)                    // the browser may have gone
}

// resource is nil for an unknown address.
func (v *Viewer) resource(address string) (body []byte, contentType string) {
	if name, isData := strings.CutPrefix(address, "/data/"); isData {
		if data, found := v.data(name); found {
			body, _ = json.Marshal(data) // the reader lets only finite numbers in
		}
		return body, "application/json"
	}
	if address == "/" {
		address = "/index.html"
	}
	body, _ = assets.ReadFile("assets" + address)
	return body, map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript"}[path.Ext(address)]
}
