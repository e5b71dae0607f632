package registry

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/hashicorp/go-hclog"
)

const maxLogLine = 64 << 10

// pluginLog passes on what a plugin prints: go-hclog's JSON records at their
// own level, and anything else as information.
type pluginLog struct {
	logger hclog.Logger

	mutex sync.Mutex
	crash string // the line that best says why the process ended
	final bool   // crash is Go's own report, which no later line betters
}

// writer returns a writer for one stream of output.
func (l *pluginLog) writer() io.Writer { return &lineWriter{log: l} }

func (l *pluginLog) record(line []byte) {
	var fields map[string]any
	if json.Unmarshal(line, &fields) == nil {
		name, _ := fields["@level"].(string)
		message, _ := fields["@message"].(string)
		if level := hclog.LevelFromString(name); level != hclog.NoLevel && level != hclog.Off {
			var pairs []any
			for _, key := range slices.Sorted(maps.Keys(fields)) {
				if !strings.HasPrefix(key, "@") {
					pairs = append(pairs, key, fields[key])
				}
			}
			l.logger.Log(level, message, pairs...)
			return
		}
	}
	text := strings.TrimSpace(string(line))
	if text == "" {
		return
	}
	l.logger.Info(text)
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !l.final {
		l.crash = text
		l.final = strings.HasPrefix(text, "panic: ") || strings.HasPrefix(text, "fatal error: ")
	}
}

// lastWords is the end of a message about a process that has exited.
func (l *pluginLog) lastWords() string {
	const longest = 300
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.crash == "" {
		return ""
	}
	return ", saying: " + strings.ToValidUTF8(l.crash[:min(len(l.crash), longest)], "?") + " (--log-level info shows all it printed)"
}

type lineWriter struct {
	log     *pluginLog
	partial []byte
}

func (w *lineWriter) Write(data []byte) (int, error) {
	for piece := range bytes.Lines(data) {
		w.partial = append(w.partial, piece...)
		if piece[len(piece)-1] == '\n' || len(w.partial) >= maxLogLine {
			w.log.record(w.partial)
			w.partial = w.partial[:0]
		}
	}
	return len(data), nil
}
