package bind

// Traced is a variable whose changes a script can follow with `$object trace name`.
type Traced[T int | float64] struct {
	value   T
	changed func()
}

// TracedInt is a traced integer.
type TracedInt = Traced[int]

// TracedReal is a traced real number.
type TracedReal = Traced[float64]

// Get returns the value.
func (t *Traced[T]) Get() T { return t.value }

// Set changes the value, and reports it if it differs from the last.
func (t *Traced[T]) Set(value T) {
	if value != t.value {
		t.value = value
		if t.changed != nil {
			t.changed()
		}
	}
}

// Add changes the value by delta.
func (t *Traced[T]) Add(delta T) { t.Set(t.value + delta) }

// Watched reports whether a script follows the variable.
func (t *Traced[T]) Watched() bool { return t.changed != nil }

// Change is a new value of a traced variable.
type Change struct {
	Owner string // the script handle of the object that has the variable
	Name  string
	Text  string // the value as ns-2 prints it: %d or %g
	Value float64
}

// Tracer is an object that records changes of traced variables.
type Tracer interface {
	TraceVariable(change Change)
}
