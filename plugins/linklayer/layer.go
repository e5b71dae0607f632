package linklayer

import "nsgo/sdk"

// Layer is an object in a protocol stack, with one neighbour above it and one below.
type Layer struct {
	sdk.Connector
	UpTarget, DownTarget sdk.Ref
}

func layerCommands(more ...sdk.Command) []sdk.Command {
	return append(more,
		sdk.Command{Name: "up-target", Help: "the object above", Run: func(l *Layer) sdk.Ref { return l.UpTarget }},
		sdk.Command{Name: "up-target", Args: "object", Help: "pass packets up to object", Run: func(l *Layer, to sdk.Ref) { l.UpTarget = to }},
		sdk.Command{Name: "down-target", Help: "the object below", Run: func(l *Layer) sdk.Ref { return l.DownTarget }},
		sdk.Command{Name: "down-target", Args: "object", Help: "pass packets down to object", Run: func(l *Layer, to sdk.Ref) { l.DownTarget = to }},
	)
}

// numberingScript lets the script count the objects of a class, since they may be in several processes.
func numberingScript(class string) string {
	return class + " set next_index_ 0\n" +
		class + " proc next-index {} { $self instvar next_index_; expr {[incr next_index_] - 1} }\n"
}
