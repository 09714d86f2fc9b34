(** Corollary 4.7, but for its running time: first for every run of Algorithm 2, and then for the function of Run.v,
    which takes steps of that algorithm until none is left. *)
From Coq Require Import QArith Qround Qreals.
From KExchange Require Import Sets Rationals Run Section3_Weights Section4_Steps Section4_LocalityGap Sharper_Bound.
Local Open Scope R_scope.

Lemma corollary_4_7_any_start {G : Ground} k indep f ε S0 S1 order :
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> indep S1 ->
  is_order order -> let α := alpha k f ε S0 in
  exists limit, forall trace order' S, steps k indep f α trace order S1 order' S ->
    (length trace < limit)%nat /\ indep S /\
    ((forall A B, ~ improves k indep f α order' S A B) -> forall O, indep O ->
       f O <= ((INR k + 3) / 2 + ε) * f S /\ ((3 <= k)%nat -> f O <= (INR k / 2 + sqrt 2 + ε) * f S)).
Proof.
  intros Hk exchange Hf Hε first HS1 ordered α. assert (Hα : 0 <= α) by (apply alpha_bounds; [easy | apply Hf]).
  destruct (search_ends k indep f α Hf Hα) as (limit & ends). exists limit. intros trace order' S path.
  destruct (steps_keep k indep f α Hf Hα _ _ _ _ _ path ordered HS1) as (ordered' & HS & _).
  split; [exact (ends _ _ _ _ _ ordered path)|]. split; [exact HS|]. intros last O HO. split; [|intros large].
  - exact (theorem_4_4 k _ _ _ _ _ _ Hk exchange Hf Hε first ordered' (conj HS last) O HO).
  - exact (sharper_bound k _ _ _ _ _ _ large exchange Hf Hε first ordered' (conj HS last) O HO).
Qed.

Lemma corollary_4_7 {G : Ground} k indep f ε S0 order :
  (1 <= k)%nat -> k_exchange k indep -> monotone_submodular f -> 0 <= ε -> is_start indep f S0 -> is_order order ->
  let α := alpha k f ε S0 in
  exists limit, forall trace order' S, steps k indep f α trace order S0 order' S ->
    (length trace < limit)%nat /\ indep S /\
    ((forall A B, ~ improves k indep f α order' S A B) -> forall O, indep O ->
       f O <= ((INR k + 3) / 2 + ε) * f S /\ ((3 <= k)%nat -> f O <= (INR k / 2 + sqrt 2 + ε) * f S)).
Proof.
  intros Hk exchange Hf Hε first. apply corollary_4_7_any_start; try easy.
  exact (start_independent _ f _ (proj1 exchange) first).
Qed.

(** ** The candidates are the sets within the size limits *)

Lemma choose_complete {T} (P : T -> bool) l : In (filter P l) (choose l (length (filter P l))).
Proof.
  induction l as [|a l IH]; simpl; [now left|]. destruct (P a); [simpl; auto using in_or_app, in_map|].
  destruct (filter P l); simpl; auto using in_or_app.
Qed.

Lemma choose_sound {T} (l : list T) : forall j c, In c (choose l j) -> length c = j /\ incl c l.
Proof.
  induction l as [|a l IH]; intros [|j] c; simpl; try (now intros [<- | []]); [easy|].
  intros [(d & <- & (<- & ?)%IH)%in_map_iff | (? & ?)%IH]%in_app_or; auto with datatypes.
Qed.

Section RunGuarantee.
Context {G : Ground} (k : nat) (indep_Q : set -> bool) (f_Q : set -> Q).
Let indep X := indep_Q X = true.
Let f X := Q2R (f_Q X).

Lemma in_subsets X limit Z : In Z (subsets X limit) <-> Z ⊆ X /\ (size Z <= limit)%nat.
Proof.
  unfold subsets. rewrite in_map_iff. setoid_rewrite in_flat_map. setoid_rewrite in_seq. split.
  - intros (c & <- & j & range & (<- & sub)%choose_sound). split; [now intros e (_ & ?)%in_of_list%sub%filter_In|].
    apply Nat.le_trans with (length c); [|lia]. apply NoDup_incl_length; [apply NoDup_filter, elements_once|].
    now intros e (_ & ?%in_of_list)%filter_In.
  - intros (sub & small). exists (filter Z elements). split; [apply of_list_members|]. exists (size Z). split; [lia|].
    unfold size. replace (filter Z elements) with (filter Z (filter X elements)); [apply choose_complete|].
    clear small. induction elements as [|a l IH]; simpl; [easy|]. specialize (sub a).
    destruct (X a); simpl; destruct (Z a); rewrite ?IH; intuition easy.
Qed.

Lemma feasible_spec S A B : feasible indep_Q S A B = true <-> (forall a, a ∈ A -> ~ a ∈ (S ∖ B)) /\ indep ((S ∖ B) ∪ A).
Proof.
  unfold feasible. destruct (existsb _ _) eqn:E.
  - apply existsb_exists in E as (a & _ & (Ha & kept)%andb_prop). split; [easy|]. intros (H & _). now destruct (H a).
  - split; [split|]; try easy. intros a Ha kept. apply not_true_iff_false in E. apply E, existsb_exists.
    exists a. split; [apply elements_all | now apply andb_true_intro].
Qed.

(** ** The function computes the definitions *)

Lemma w2_spec α order base X Z :
  Q2R (w2_Q (weight_Q f_Q α order base X) Z) = sum Z (fun e => weight f (Q2R α) order base X e ^ 2).
Proof.
  unfold w2_Q, sum. induction (filter Z elements) as [|e l IH]; cbn [map fold_right]; [lra|].
  rewrite Q2R_plus, IH. f_equal. cbn [Qpower Qpower_positive pow_pos]. rewrite Q2R_mult.
  enough (Q2R (weight_Q f_Q α order base X e) = weight f (Q2R α) order base X e) as -> by ring.
  unfold weight_Q, round_Q. now rewrite Q2R_if_zero, Q2R_mult, Q2R_integer, <- Q2R_floor, Q2R_quotient, Q2R_minus.
Qed.

Lemma improves_spec α order S A B :
  In (A, B) (candidates k S) /\ improves_Q indep_Q f_Q α order S (A, B) = true <->
  improves k indep f (Q2R α) order S A B.
Proof.
  unfold candidates, improves_Q, improves, k_replacement, w2_added, w2_removed.
  rewrite in_prod_iff, !in_subsets, <- !w2_spec, <- andb_lazy_alt, andb_true_iff, feasible_spec.
  rewrite negb_true_iff, <- not_true_iff_false, <- (reflect_iff _ _ (Q2R_at_most _ _)). intuition (easy || lra).
Qed.

Lemma best_singleton_spec l : match best_singleton indep_Q f_Q l with
  | Some b => indep (single b) /\ forall e, In e l -> indep (single e) -> f (single e) <= f (single b)
  | None => forall e, In e l -> ~ indep (single e) end.
Proof.
  unfold indep, f. induction l as [|a l IH]; simpl; [easy|].
  destruct (indep_Q (single a)) eqn:E, (best_singleton indep_Q f_Q l) as [b|].
  - destruct IH as (Hb & best), (Q2R_at_most (f_Q (single b)) (f_Q (single a))); (split; [easy|]);
      intros e [<- | He] H; try specialize (best e He H); lra.
  - split; [easy|]. intros e [<- | He] H; [lra | now apply IH in H].
  - split; [easy|]. intros e [<- | He] H; [congruence | now apply IH].
  - intros e [<- | He]; [congruence | auto].
Qed.

Lemma start_spec : is_start indep f (start_Q indep_Q f_Q).
Proof.
  unfold start_Q. pose proof (best_singleton_spec elements) as H. pose proof elements_all.
  destruct best_singleton as [b|]; [left; exists b; destruct H | right]; auto.
Qed.

Lemma alpha_spec ε : Q2R (alpha_Q k indep_Q f_Q ε) = alpha k f (Q2R ε) (start_Q indep_Q f_Q).
Proof.
  unfold alpha_Q, delta_Q, alpha, delta, of_nat.
  rewrite (Qeq_eqR _ _ (Qred_correct _)), Q2R_quotient, Q2R_mult, Q2R_if_zero.
  rewrite Q2R_integer, !INR_IZR_INZ. do 2 f_equal. destruct Req_EM_T; [lra|].
  rewrite <- (Qeq_eqR _ _ (Qmult_1_l (/ _))). fold (Qdiv 1 (1 + (inject_Z (Z.of_nat k) + 3) / (2 * ε))).
  rewrite Q2R_quotient, Q2R_plus, Q2R_quotient, Q2R_plus, Q2R_mult, Q2R_integer.
  rewrite (Q2R_integer 1 : Q2R 1 = 1), (Q2R_integer 2 : Q2R 2 = 2), (Q2R_integer 3 : Q2R 3 = 3). apply Rmult_1_l.
Qed.

(** ** The search *)

Definition trace_of := map (fun m => (added m, removed m, Q2R (potential_after m))).

Lemma search_spec α fuel : forall order X, match search k indep_Q f_Q α fuel order X with
  | Some (moves, X', order') =>
      steps k indep f (Q2R α) (trace_of moves) order X order' X' /\
      forall A B, ~ improves k indep f (Q2R α) order' X' A B
  | None => exists trace order' X', length trace = fuel /\ steps k indep f (Q2R α) trace order X order' X' end.
Proof.
  induction fuel as [|fuel IH]; intros order X; cbn [search]; [exists []; eauto using no_step|].
  destruct (find _ _) as [(A, B)|] eqn:E.
  - apply find_some, improves_spec in E. specialize (IH (to_end A order) (X ∖ B ∪ A)).
    destruct search as [((moves, X'), order')|]; simpl.
    + rewrite w2_spec. split; [eapply one_more; [exact E|] |]; apply IH.
    + destruct IH as (later & order' & X' & <- & IH). eexists (_ :: later), order', X'.
      split; [reflexivity | exact (one_more _ _ _ _ _ _ _ _ _ _ _ E IH)].
  - split; [constructor|]. intros A B (listed & better)%improves_spec. apply (find_none _ _ E) in listed. congruence.
Qed.

Lemma more_fuel α fuel : forall fuel' order X r, (fuel <= fuel')%nat ->
  search k indep_Q f_Q α fuel order X = Some r -> search k indep_Q f_Q α fuel' order X = Some r.
Proof.
  induction fuel as [|fuel IH]; intros [|fuel'] order X r more; cbn [search]; try easy.
  destruct (find _ _) as [(A, B)|]; [|easy]. destruct (search _ _ _ _ fuel _ _) eqn:E; [|easy].
  now rewrite (IH fuel' _ _ _ (le_S_n _ _ more) E).
Qed.

Variable ε : Q.
Hypotheses (closed : hereditary indep) (Hf : monotone_submodular f) (Hε : 0 <= Q2R ε).

Let α_nonneg : 0 <= Q2R (alpha_Q k indep_Q f_Q ε).
Proof. rewrite alpha_spec. apply alpha_bounds; [easy | apply Hf]. Qed.

Lemma run_ends : exists enough r, forall fuel, (enough <= fuel)%nat -> run k indep_Q f_Q ε fuel = Some r.
Proof.
  destruct (search_ends k indep f _ Hf α_nonneg) as (limit & ends). exists limit. unfold run.
  pose proof (search_spec (alpha_Q k indep_Q f_Q ε) limit elements (start_Q indep_Q f_Q)) as H.
  destruct search as [((moves, X), order)|] eqn:E.
  - eexists. intros fuel more. now rewrite (more_fuel _ _ _ _ _ _ more E).
  - exfalso. destruct H as (? & ? & ? & ? & H%ends); [lia | apply Permutation_refl].
Qed.

Lemma run_is_algorithm_2 fuel r : run k indep_Q f_Q ε fuel = Some r ->
  let α := alpha k f (Q2R ε) (start r) in
  is_start indep f (start r) /\ Q2R (rounding_unit r) = α /\
  steps k indep f α (trace_of (moves r)) elements (start r) (final_order r) (solution r) /\
  is_order (final_order r) /\ local_optimum k indep f α (final_order r) (solution r).
Proof.
  unfold run. pose proof (search_spec (alpha_Q k indep_Q f_Q ε) fuel elements (start_Q indep_Q f_Q)) as H.
  destruct search as [((moves, X), order)|]; [|easy]. intros [= <-]. simpl. rewrite <- alpha_spec.
  pose proof start_spec. destruct H as (path & optimal).
  destruct (steps_keep k indep f _ Hf α_nonneg _ _ _ _ _ path) as (? & ? & _);
    [apply Permutation_refl | now apply (start_independent _ f) | easy].
Qed.
End RunGuarantee.

Lemma run_guarantee {G : Ground} k (indep : set -> bool) (f : set -> Q) (ε : Q) :
  (1 <= k)%nat -> k_exchange k (fun X => indep X = true) -> monotone_submodular (fun X => Q2R (f X)) -> 0 <= Q2R ε ->
  exists enough r, (forall fuel, (enough <= fuel)%nat -> run k indep f ε fuel = Some r) /\
    indep (solution r) = true /\
    forall O, indep O = true ->
      Q2R (f O) <= ((INR k + 3) / 2 + Q2R ε) * Q2R (f (solution r)) /\
      ((3 <= k)%nat -> Q2R (f O) <= (INR k / 2 + sqrt 2 + Q2R ε) * Q2R (f (solution r))).
Proof.
  intros Hk exchange Hf Hε. destruct (run_ends k indep f ε Hf Hε) as (enough & r & ends). exists enough, r.
  destruct (run_is_algorithm_2 k indep f ε (proj1 exchange) Hf Hε enough r (ends _ (le_n _)))
    as (first & _ & path & _ & _ & last).
  destruct (corollary_4_7 k _ _ _ _ _ Hk exchange Hf Hε first (Permutation_refl _)) as (limit & guarantee).
  apply guarantee in path as (_ & independent & bounds). auto.
Qed.
