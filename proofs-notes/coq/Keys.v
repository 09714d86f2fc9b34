(** The words of ../connectivity.md. A key is a group of elements, such as the users of one resource. *)
From KExchange Require Import Definitions.

Section Keys.
Context {G : Ground}.

Definition share_a_key (keys : list set) a b := exists K, In K keys /\ a ∈ K /\ b ∈ K.

Definition keys_of_system (indep : set -> Prop) (keys : list set) :=
  forall X, (forall K, In K keys -> indep (X ∩ K)) -> indep X.

Definition keys_of_objective (f : set -> R) (keys : list set) :=
  forall (X Y : set) e, (forall x, e = x \/ share_a_key keys e x -> X x = Y x) -> gain f X e = gain f Y e.

Definition linked (keys : list set) a b := a = b \/ share_a_key keys a b.

(** The bipartite graph of links between A and B is connected: a part that no link leaves is nothing or everything. *)
Definition connected (keys : list set) (A B : set) := forall A1 B1, A1 ⊆ A -> B1 ⊆ B ->
  (forall a b, a ∈ A -> b ∈ B -> linked keys a b -> A1 a = B1 b) -> A1 = ∅ /\ B1 = ∅ \/ A1 = A /\ B1 = B.

Definition smallest (P : set -> set -> Prop) (A B : set) :=
  P A B /\ forall A1 B1, A1 ⊆ A -> B1 ⊆ B -> P A1 B1 -> A1 = A /\ B1 = B.
End Keys.
