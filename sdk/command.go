package sdk

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"nsgo/pluginapi"
	"nsgo/pluginapi/bind"
	"nsgo/pluginapi/pb"
	"nsgo/pluginapi/units"
)

type compiledCommand struct {
	Command
	run bind.Func
}

func (c *compiledClass) addCommand(command Command, prototype Instance) error {
	run, err := bind.FuncOf(command.Run)
	if err != nil {
		return err
	}
	if !run.Receiver(prototype).IsValid() {
		return fmt.Errorf("its first parameter is a %s, which a %T neither is nor embeds", run.ReceiverType(), prototype)
	}
	for _, earlier := range c.commands {
		if earlier.Name == command.Name && earlier.run.Takes(len(run.Params())) && !run.Takes(len(run.Params())+1) {
			return nil // overridden
		}
	}
	c.commands = append(c.commands, compiledCommand{command, run})
	return nil
}

func (e *entry) runCommand(name string, args []string) string {
	o := e.instance.object()
	var usages []string
	for _, command := range e.class.commands {
		if command.Name != name {
			continue
		}
		if !command.run.Takes(len(args)) {
			usages = append(usages, strconv.Quote(strings.TrimSpace(name+" "+command.Args)))
			continue
		}
		result, err := command.run.Call(command.run.Receiver(e.instance), len(args), func(i int, want reflect.Type) (any, error) {
			return o.argument(Word(args[i]), want)
		})
		o.Check(err)
		return textOf(result)
	}
	if usages == nil {
		o.Failf("it has no command %s", name)
	}
	o.Failf("wrong # args: should be %s", strings.Join(usages, " or "))
	return ""
}

func (o *Object) argument(word Word, want reflect.Type) (any, error) {
	switch want {
	case reflect.TypeFor[Ref]():
		return o.Resolve(word), nil
	case reflect.TypeFor[Channel]():
		return o.Channel(string(word)), nil
	}
	switch want.Kind() {
	case reflect.String:
		return word, nil
	case reflect.Int, reflect.Int32, reflect.Int64:
		o.doubt(pb.Variable_INTEGER, word)
		return word.Int(), nil
	case reflect.Float64:
		o.doubt(pb.Variable_REAL, word)
		return word.Float(), nil
	case reflect.Bool:
		return word.Bool(), nil
	}
	ref := o.Resolve(word)
	if part := bind.Part(reflect.ValueOf(ref.Local()), want); part.IsValid() {
		return part.Interface(), nil
	}
	if ref.IsZero() {
		return nil, fmt.Errorf("%q is not an object", word)
	}
	return nil, fmt.Errorf("%s %s cannot be used here: a %s of the same plugin is needed",
		ref.Call("info", "class"), word, strings.TrimPrefix(want.String(), "*"))
}

func (o *Object) doubt(kind pb.Variable_Kind, word Word) {
	if doubt := bind.Misread(kind, string(word)); doubt != "" {
		o.runtime.post(pluginapi.Op{Code: pluginapi.OpWarn, Value: Value{Text: doubt}})
	}
}

// Word is a value from a script. Its numbers are read leniently, as ns-2 reads them.
type Word string

// Int reads the whole number at the start of the word.
func (w Word) Int() int { return units.Decimal(string(w)) }

// Float reads the number at the start of the word.
func (w Word) Float() float64 { return units.Real(string(w)) }

// Bool is true for a nonzero number, or a word that starts with t.
func (w Word) Bool() bool { return units.Bool(string(w)) != 0 }

// Time reads seconds, with units such as ms.
func (w Word) Time() float64 { return units.Time(string(w)) }

// Bandwidth reads bits a second, with units such as Mb.
func (w Word) Bandwidth() float64 { return units.Bandwidth(string(w)) }

// Fields splits a list of plain words, such as numbers or handles.
func (w Word) Fields() []Word {
	var words []Word
	for field := range strings.FieldsSeq(string(w)) {
		words = append(words, Word(field))
	}
	return words
}

// textOf prints a Go value for a script. A slice becomes a list of plain words.
func textOf(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case string:
		return value
	case float64:
		return units.Exact(value)
	case bool:
		if value {
			return "1"
		}
		return "0"
	case Ref:
		return value.Name()
	case Channel:
		return value.name
	case Instance:
		if reflect.ValueOf(value).IsNil() {
			return ""
		}
		return value.object().Name()
	}
	if list := reflect.ValueOf(value); list.Kind() == reflect.Slice {
		items := make([]string, list.Len())
		for i := range items {
			items[i] = textOf(list.Index(i).Interface())
		}
		return strings.Join(items, " ")
	}
	return fmt.Sprint(value)
}
