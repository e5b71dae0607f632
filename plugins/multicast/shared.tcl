# One-way shared trees. The work is done in shared.go.

Class ST -superclass McastProtocol

McastProtocol use-engine ST McastEngineST
