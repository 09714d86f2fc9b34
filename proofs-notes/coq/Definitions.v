(** The notions of Ward's paper, to be read beside it. G1 to G9 are the repairs of ../gaps.md. *)
From Coq Require Export Reals List Permutation Bool.
Export ListNotations.
Open Scope R_scope.

(** The ground set: any finite type, with a list of its elements and a test for equality. *)
Class Ground := {
  element : Type;
  elements : list element;
  elements_all : forall e, In e elements;
  elements_once : NoDup elements;
  same : element -> element -> bool;
  same_spec : forall a b, reflect (a = b) (same a b) }.

(** A set is its membership test. *)
Definition set {G : Ground} := element -> bool.
Notation "e ∈ X" := (X e = true) (at level 70, only parsing).
Definition empty {G : Ground} : set := fun _ => false.
Definition everything {G : Ground} : set := fun _ => true.
Definition single {G : Ground} a : set := fun e => same e a.
Definition of_list {G : Ground} (l : list element) : set := fun e => existsb (same e) l.
Definition union {G : Ground} (X Y : set) : set := fun e => X e || Y e.
Definition inter {G : Ground} (X Y : set) : set := fun e => X e && Y e.
Definition diff {G : Ground} (X Y : set) : set := fun e => X e && negb (Y e).
Definition subset {G : Ground} (X Y : set) := forall e, e ∈ X -> e ∈ Y.
Notation "∅" := empty.
Infix "∪" := union (at level 50, left associativity).
Infix "∩" := inter (at level 40, left associativity).
Infix "∖" := diff (at level 40, left associativity).
Infix "⊆" := subset (at level 70).

Section Paper.
Context {G : Ground}.
Definition n := length elements.
Definition size (X : set) := length (filter X elements).
Definition sum (X : set) (g : element -> R) := fold_right Rplus 0 (map g (filter X elements)).
Definition union_over (C : set) (Y : element -> set) : set := fun x => existsb (fun e => C e && Y e x) elements.

Variables (k : nat) (indep : set -> Prop) (f : set -> R).

(** Section 1. *)
Definition hereditary := indep ∅ /\ forall X Y, X ⊆ Y -> indep Y -> indep X.

(** Definition 1.1. *)
Definition k_exchange := hereditary /\ forall A B, indep A -> indep B -> exists Y : element -> set,
  (forall e, e ∈ (A ∖ B) -> Y e ⊆ B ∖ A) /\
  (forall e, e ∈ (A ∖ B) -> (size (Y e) <= k)%nat) /\                            (* K1 *)
  (forall x, x ∈ (B ∖ A) -> (size ((A ∖ B) ∩ (fun e => Y e x)) <= k)%nat) /\     (* K2 *)
  (forall C, C ⊆ A ∖ B -> indep ((B ∖ union_over C Y) ∪ C)).                     (* K3 *)

(** Set packing: [uses e] lists the resources of [e], and no two members of [X] share one. *)
Definition packing (uses : element -> list nat) (X : set) :=
  forall a b r, a ∈ X -> b ∈ X -> In r (uses a) -> In r (uses b) -> a = b.

(** Section 2. [f ∅] may be positive, for a linear objective too. *)
Definition monotone_submodular :=
  (forall X, 0 <= f X) /\ (forall X Y, X ⊆ Y -> f X <= f Y) /\ (forall X Y, f (X ∪ Y) + f (X ∩ Y) <= f X + f Y).
Definition linear := forall X, f X = f ∅ + sum X (fun e => f (single e) - f ∅).
Definition k_replacement (S A B : set) :=
  B ⊆ S /\ (forall a, a ∈ A -> ~ a ∈ (S ∖ B)) /\ (size A <= k)%nat /\ (size B <= k * k - k + 1)%nat /\
  indep ((S ∖ B) ∪ A).

(** Algorithm 2 starts from a best independent singleton, or from ∅ if there is none (G4). *)
Definition is_start (S0 : set) :=
  (exists e, S0 = single e /\ indep S0 /\ forall a, indep (single a) -> f (single a) <= f S0) \/
  (S0 = ∅ /\ forall a, ~ indep (single a)).

(** ε = 0 stands for a run with no rounding, and so does α = 0 (G5). In Coq x / 0 = 0, so n = 0 gives α = 0. *)
Definition delta (ε : R) := if Req_EM_T ε 0 then 0 else / (1 + (INR k + 3) / (2 * ε)).
Definition alpha (ε : R) (S0 : set) := f S0 * delta ε / INR n.
Variable α : R.
Definition round (t : R) := if Req_EM_T α 0 then t else IZR (Int_part (t / α)) * α.  (* Int_part is the floor. *)

(** Section 3. An order lists the elements from first to last. [to_end] is the order after a step (G3). *)
Definition is_order (order : list element) := Permutation order elements.
Fixpoint before (order : list element) (e : element) : set :=
  match order with [] => ∅ | a :: rest => if same a e then ∅ else single a ∪ before rest e end.
Definition to_end (A : set) (order : list element) := filter (fun e => negb (A e)) order ++ filter A order.

(** The paper's w(e) is [weight order ∅ S e], and its w_(A,B)(e) is [weight order (S ∖ B) A e]. *)
Definition gain (X : set) (e : element) := f (X ∪ single e) - f X.
Definition weight order (base X : set) e := round (gain (base ∪ (X ∩ before order e)) e).
Definition w2_removed order (S B : set) := sum B (fun e => weight order ∅ S e ^ 2).
Definition w2_added order (S A B : set) := sum A (fun e => weight order (S ∖ B) A e ^ 2).
Definition potential order (S : set) := w2_removed order S S.

Definition improves order (S A B : set) := k_replacement S A B /\ w2_added order S A B > w2_removed order S B. (* G1 *)
Definition local_optimum order (S : set) := indep S /\ forall A B, ~ improves order S A B.

(** [steps trace order S order' S']: the improvements in [trace] lead from the first state to the second. The trace
    has A, B and the new potential for each. Any improvement may be chosen. *)
Inductive steps : list (set * set * R) -> list element -> set -> list element -> set -> Prop :=
| no_step order S : steps [] order S order S
| one_more later order S A B order' S' :
    improves order S A B -> steps later (to_end A order) ((S ∖ B) ∪ A) order' S' ->
    steps ((A, B, potential (to_end A order) ((S ∖ B) ∪ A)) :: later) order S order' S'.
End Paper.
