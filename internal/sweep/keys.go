package sweep

import (
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// entry is a key of a TOML file as it was written. A decoder would lose its place, and turn the version 1.10 into 1.1.
type entry struct {
	key    []string
	line   int
	values []string // one, or those of an array
	nested bool     // one of them is itself an array or table
}

// entriesOf lists the keys of valid TOML, in written order.
func entriesOf(text string) (entries []entry) {
	var parser unstable.Parser
	parser.Reset([]byte(text))
	var table []string
	for parser.NextExpression() {
		if node := parser.Expression(); node.Kind == unstable.KeyValue {
			entries = appendEntries(entries, &parser, table, node)
		} else {
			table, _ = keyOf(&parser, nil, node)
		}
	}
	return entries
}

func keyOf(parser *unstable.Parser, table []string, node *unstable.Node) (key []string, line int) {
	key = append(key, table...)
	for parts := node.Key(); parts.Next(); {
		key, line = append(key, string(parts.Node().Data)), parser.Shape(parts.Node().Raw).Start.Line
	}
	return key, line
}

func appendEntries(entries []entry, parser *unstable.Parser, table []string, pair *unstable.Node) []entry {
	var e entry
	e.key, e.line = keyOf(parser, table, pair)
	switch value := pair.Value(); value.Kind {
	case unstable.InlineTable:
		for pairs := value.Children(); pairs.Next(); {
			entries = appendEntries(entries, parser, e.key, pairs.Node())
		}
		return entries
	case unstable.Array:
		for items := value.Children(); items.Next(); {
			e.add(items.Node())
		}
	default:
		e.add(value)
	}
	return append(entries, e)
}

func (e *entry) add(value *unstable.Node) {
	switch value.Kind {
	case unstable.Array, unstable.InlineTable:
		e.nested = true
	case unstable.Integer, unstable.Float:
		e.values = append(e.values, strings.ReplaceAll(string(value.Data), "_", ""))
	default:
		e.values = append(e.values, string(value.Data))
	}
}
