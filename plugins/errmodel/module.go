package errmodel

import "nsgo/sdk"

// Module sorts packets by flow, and gives each flow its own error model.
// Target and DropTarget are fixed connectors at which all its models meet.
type Module struct {
	sdk.Connector
	classifier sdk.Ref
	models     []sdk.Ref
}

// ModuleClass is ErrorModule.
func ModuleClass() *sdk.Class {
	return &sdk.Class{
		Name: "ErrorModule", Help: "an error model for each flow: new ErrorModule Fid ?slots?",
		New: func() sdk.Instance { return &Module{} },
		Commands: []sdk.Command{
			{Name: "classifier", Help: "the classifier of flows", Run: func(m *Module) sdk.Ref { return m.classifier }},
			{Name: "classifier", Args: "classifier", Help: "replace the classifier", Run: func(m *Module, c sdk.Ref) { m.classifier = c }},
			{Name: "insert", Args: "model", Help: "add an error model", Run: (*Module).Insert},
			{Name: "errormodels", Help: "the models added", Run: func(m *Module) []sdk.Ref { return m.models }},
			{Name: "bind", Args: "model flow", Help: "give a flow to a model", Run: func(m *Module, model sdk.Ref, flow int) { m.Bind(model, flow, flow) }},
			{Name: "bind", Args: "model first last", Help: "give a range of flows to a model", Run: (*Module).Bind},
			{Name: "default", Args: "model|pass", Help: "give all other flows to a bound model, or let them pass", Run: (*Module).setDefault},
		},
		// `cmd target` and `cmd drop-target` name the connectors; scripts mean what lies beyond them.
		Script: `
ErrorModule instproc target {args} {[$self cmd target] target {*}$args}
ErrorModule instproc drop-target {args} {[$self cmd drop-target] target {*}$args}
`,
	}
}

// Init takes the kind of hash classifier and its number of slots.
func (m *Module) Init(args []sdk.Word) error {
	if len(args) < 1 || len(args) > 2 {
		return usage("ErrorModule Fid|Dest|SrcDest|SrcDestFid ?slots?")
	}
	m.classifier = m.Resolve(m.Run("new", "Classifier/Hash/"+string(args[0]), optional(args, 1, "29")))
	m.classifier.Call("proc", "unknown-flow", "src dst fid", `puts "warning: classifier $self unknown flow s:$src, d:$dst, fid:$fid"`)
	m.Target = m.Resolve(m.Run("new", "Connector"))
	m.DropTarget = m.Resolve(m.Run("new", "Connector"))
	return nil
}

// ReceiveFrom gives p to the classifier.
func (m *Module) ReceiveFrom(p *sdk.Packet, upstream sdk.Ref) { m.classifier.SendFrom(p, upstream) }

// Insert connects a model to the module's outputs.
func (m *Module) Insert(model sdk.Ref) {
	model.Call("target", m.Target)
	model.Call("drop-target", m.DropTarget)
	m.models = append(m.models, model)
}

// Bind gives the flows from first to last to a model.
func (m *Module) Bind(model sdk.Ref, first, last int) {
	for flow := first; flow <= last; flow++ {
		m.classifier.Call("set-hash", "auto", 0, 0, flow, m.classifier.Call("installNext", model))
	}
}

func (m *Module) setDefault(model sdk.Word) {
	if model == "pass" {
		m.classifier.Call("set", "default_", m.classifier.Call("installNext", m.Target))
	} else if slot := m.classifier.Call("findslot", model); slot.Int() >= 0 {
		m.classifier.Call("set", "default_", slot)
	} else {
		m.Stdout().Printf("ErrorModule: couldn't find classifier entry for error model %s\n", model)
		m.Warnf("its default is unchanged; bind the model to a flow before making it the default")
	}
}
