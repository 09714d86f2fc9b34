(** Proves the theorem of a file that [gap --coq] wrote, by running the tests of Decide_Instance.v. Nothing here needs
    trust: a test that says yes has a proof behind it, and one that says no only ends the attempt. *)
From KExchange Require Import Sets Rationals Instances Section1_Systems Section3_Weights Decide_Numbers Decide_Instance.
Local Open Scope R_scope.

(** ** A type that lists its members is a ground set *)

Record Numbering (T : Type) := {
  listed : list T;
  number : T -> positive;
  number_finds : forall e, nth_error listed (pred (Pos.to_nat (number e))) = Some e;
  numbers_in_turn : map (fun e => pred (Pos.to_nat (number e))) listed = seq 0 (length listed) }.

Lemma number_injective {T} (N : Numbering T) a b : number T N a = number T N b -> a = b.
Proof. intros E. pose proof (number_finds T N a) as H. rewrite E, number_finds in H. congruence. Qed.

Lemma listed_once {T} (N : Numbering T) : NoDup (listed T N).
Proof. eapply NoDup_map_inv. rewrite numbers_in_turn. apply seq_NoDup. Qed.

Lemma same_number {T} (N : Numbering T) a b : reflect (a = b) (number T N a =? number T N b)%positive.
Proof. apply iff_reflect. rewrite Pos.eqb_eq. split; [congruence | apply number_injective]. Qed.

Definition ground {T} (N : Numbering T) : Ground :=
  let number := number T N in
  Build_Ground T (listed T N) (fun e => nth_error_In _ _ (number_finds T N e)) (listed_once N)
    (fun a b => number a =? number b)%positive (same_number N).

(** Numbers the constructors of T from 1. [cases] is its principle of recursion. *)
Ltac enumerate T cases :=
  let rec numbers g i := let t := type of g in lazymatch eval cbv beta in t with
    | positive -> _ => let j := eval compute in (Pos.succ i) in numbers (g i) j
    | _ => eval cbv in g end in
  let rec constructors t := lazymatch t with
    | ?P ?e -> ?rest => let later := constructors rest in constr:(e :: later)
    | _ => constr:(@nil T) end in
  let g := numbers (cases (fun _ => positive)) 1%positive in
  let all := constr:(fun P : T -> Set => ltac:(let t := type of (cases P) in let l := constructors t in exact l)) in
  let all := eval cbv beta in (all (fun _ => unit)) in
  refine (Build_Numbering T all g _ _); [intros []; reflexivity | reflexivity].

(** ** Systems and objectives as tables *)

Section Tables.
Context {G : Ground}.

Definition from_resources resources (X : set) : respects resources X <-> respects resources X := iff_refl _.

(** An edge is a resource of capacity 1, and a loop one of capacity 0. *)
Lemma from_edges (edges : list (element * element)) (X : set) : Forall (fun '(a, b) => ~ (a ∈ X /\ b ∈ X)) edges <->
  respects (map (fun '(a, b) => (if same a b then 0 else 1, [a; b])%nat) edges) X.
Proof.
  unfold respects. rewrite Forall_map. enough (H : forall a b, ~ (a ∈ X /\ b ∈ X) <->
    (size (X ∩ of_list [a; b]) <= if same a b then 0 else 1)%nat) by (split; apply Forall_impl; intros (a, b); apply H).
  intros a b. change (of_list [a; b]) with (single a ∪ (single b ∪ ∅)). split.
  - intros H. replace (if same a b then _ else _) with (Nat.b2n (negb (same a b))) by now destruct same.
    apply at_most_one. intros x y Hx Hy. unfold inter, union, single, empty in *.
    split_same; simpl; split; (congruence || lia).
  - intros H (Ha & Hb). rewrite (size_remove a) in H by sets.
    destruct (same_spec a b); [lia|]. rewrite (size_remove b) in H by sets. lia.
Qed.

Definition from_items items (X : set) : covered items X = covered items X := eq_refl.

Lemma from_weights w (X : set) : sum X w = covered (map (fun e => (w e, [e])) elements) X.
Proof. unfold sum, covered. induction elements as [|e l]; simpl; [|destruct (X e); simpl]; lra. Qed.

Lemma sum_is_linear w : Definitions.linear (fun X => sum X w).
Proof. intros X. rewrite sum_empty, Rplus_0_l. apply sum_ext. intros e _. rewrite sum_single. lra. Qed.

Definition term_of x : term := match terms_of x with Some [t] => t | _ => (0%Q, 1%positive) end.
Definition is_term x := match terms_of x with Some [_] => true | _ => false end.

Lemma term_of_value x : is_term x = true -> term_value (term_of x) = value x.
Proof.
  unfold is_term, term_of. pose proof (terms_of_value x) as H. destruct (terms_of x) as [[|t [|]]|]; try easy.
  rewrite <- (H _ eq_refl). simpl. lra.
Qed.

Definition items_of := map (fun row : formula * list element => (term_of (fst row), snd row)).

Definition readable rows ε :=
  forallb (fun row => is_term (fst row)) rows && well_weighted (items_of rows) &&
  (is_term ε && (snd (term_of ε) =? 1)%positive && Qle_bool 0 (fst (term_of ε))).

Definition lists_all order := (length order <=? n)%nat && forallb (of_list order) elements.

(** A quotient is compared without dividing, since its denominator may have several roots. *)
Definition reaches ratio (low high : list term) :=
  let '(x, y) := match ratio with Over x y => (x, y) | _ => (ratio, Whole 1) end in
  match terms_of x, terms_of y with
  | Some l, Some m => above_zero m && not_negative (minus (times m (merge high)) (times l (merge low))) &&
                      (if above_zero (merge low) then true else not_negative (minus m l))
  | _, _ => false end.

Lemma reaches_spec ratio low high : reaches ratio low high = true ->
  value ratio * terms_value low <= terms_value high /\ (0 < terms_value low \/ value ratio <= 1).
Proof.
  unfold reaches. set (parts := match ratio with Over x y => _ | _ => _ end).
  assert (value ratio = value (fst parts) / value (snd parts)) as -> by (destruct ratio; simpl; lra).
  destruct parts as (x, y). cbn [fst snd]. destruct (terms_of x) as [l|] eqn:Ex, (terms_of y) as [m|] eqn:Ey; try easy.
  apply terms_of_value in Ex as <-, Ey as <-.
  intros ((pos%above_zero_spec & enough%not_negative_spec)%andb_prop & rest%(orb_prop (above_zero _) (not_negative _)))%andb_prop.
  rewrite minus_value, !times_value, !merge_value in enough.
  assert (E : terms_value l = terms_value l / terms_value m * terms_value m) by (field; lra).
  set (r := _ / _) in *. clearbody r. rewrite E in enough. split; [nra|].
  destruct rest as [H%above_zero_spec | H%not_negative_spec]; rewrite ?merge_value, ?minus_value in H;
    [auto | right; nra].
Qed.

Lemma confirmed number (injective : forall a b, number a = number b -> a = b)
  resources rows k ε order S O ratio indep f :
  (forall X, indep X <-> respects resources X) ->
  (forall X, f X = covered (map (fun row => (value (fst row), snd row)) rows) X) ->
  readable rows ε = true ->
  exchanges number resources k = true ->
  lists_all order = true ->
  independent resources S && independent resources O = true ->
  reaches ratio (terms_at (items_of rows) S) (terms_at (items_of rows) O) = true ->
  no_improvement number resources (items_of rows) k
    (alpha_squared number resources (items_of rows) k (fst (term_of ε))) order S = true ->
  k_exchange k indep /\ monotone_submodular f /\ is_order order /\
  (exists S0, is_start indep f S0 /\ local_optimum k indep f (alpha k f (value ε) S0) order S) /\
  indep O /\ value ratio * f S <= f O /\ (0 < f S \/ value ratio <= 1).
Proof.
  intros spec Ef
    ((terms & weighted)%andb_prop & ((Eε%term_of_value & rational%Pos.eqb_eq)%andb_prop & Hε)%andb_prop)%andb_prop
    exchange (short%Nat.leb_le & all)%andb_prop (HS & HO)%andb_prop far%reaches_spec optimal.
  assert (f = covered (map (fun item => (term_value (fst item), snd item)) (items_of rows))) as ->.
  { apply FunctionalExtensionality.functional_extensionality. intro X. rewrite Ef. f_equal. unfold items_of.
    rewrite map_map.
    apply map_ext_in. rewrite forallb_forall in terms. intros row H%terms%term_of_value. simpl. now rewrite H. }
  destruct (term_of ε) as (q, r). cbn [fst snd] in *. subst r. rewrite rational_value in Eε. rewrite <- Eε.
  assert (0 <= Q2R q) by (apply Qle_bool_imp_le, Qle_Rle in Hε; lra).
  pose proof (submodular _ weighted) as Hf. rewrite !terms_at_value in far. set (f := covered _) in Hf, far |- *.
  apply (independent_spec _ _ spec) in HS, HO. destruct (start_exists indep f) as (S0 & start).
  split; [eapply exchanges_spec; eassumption|]. split; [easy|]. split; [|split; [|easy]].
  - apply Permutation_sym, NoDup_Permutation_bis; [apply elements_once | easy|]. intros e _.
    now apply in_of_list, for_all_elements.
  - exists S0. split; [easy|]. revert optimal.
    apply no_improvement_spec; try easy; [apply alpha_bounds; [easy | apply Hf]|].
    now apply (alpha_squared_value number injective resources indep).
Qed.
End Tables.

Ltac spelt x := eval cbv - [IZR Q2R Ropp sqrt Rplus Rminus Rmult Rdiv] in x.

Ltac rows_with_formulas T rows := lazymatch rows with
  | (?x, ?l) :: ?rest => let x := formula_of x in let rest := rows_with_formulas T rest in constr:((x, l) :: rest)
  | _ => constr:(@nil (formula * list T)) end.

Ltac computes := abstract (vm_cast_no_check (eq_refl true)).

(** [system] is an instance of [from_resources] or [from_edges], and [objective] of [from_weights] or [from_items]. *)
Ltac example N system objective :=
  try (split; [apply sum_is_linear|]);
  lazymatch goal with
  | |- k_exchange ?k ?indep /\ monotone_submodular ?f /\ is_order ?order /\
       (exists S0, _ /\ local_optimum _ _ _ (alpha _ _ ?ε S0) _ ?S) /\ _ ?O /\ ?ratio * _ <= _ /\ _ =>
    let T := lazymatch type of N with Numbering ?T => T end in
    let rows := lazymatch type of objective with forall X, _ = covered ?items X => spelt items end in
    let rows := rows_with_formulas T rows in
    let ε := spelt ε in let ε := formula_of ε in
    let ratio := spelt ratio in let ratio := formula_of ratio in
    refine (@confirmed (ground N) (number T N) (number_injective N) _ rows k ε order S O ratio indep f system objective
      _ _ _ _ _ _);
    [ computes || fail "a weight or ε is negative, or is not a number of the kind that is covered"
    | computes || fail "the system was not shown to be a k-exchange system for this k"
    | computes || fail "the order does not list each element once"
    | computes || fail "S or O is not independent"
    | computes || fail "f O was not shown to reach the ratio times f S"
    | computes || fail "S was not shown to be a local optimum" ]
  end.
