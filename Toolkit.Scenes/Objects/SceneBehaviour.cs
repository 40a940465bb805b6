namespace Toolkit.Scenes;

/// <summary>
/// A script on a game object. It is a <see cref="Behaviour"/> of the scene's view, so it has the same messages, time,
/// input, coroutines and tweens, and its exceptions are contained. It runs while its object is active.
/// </summary>
public abstract class SceneBehaviour : Behaviour, ISceneComponent
{
    private GameObject? _owner;
    private bool _attached;

    /// <summary>The object that it belongs to.</summary>
    public GameObject GameObject => _owner ?? throw Errors.NoOwner(this);

    /// <summary>Its object's transform.</summary>
    public Transform Transform => GameObject.Transform;

    /// <summary>The scene that its object is in.</summary>
    public SceneView View => (SceneView)Widget;

    /// <summary>Whether it overrides a Stay message, for which physics must go on stepping.</summary>
    internal bool WantsStay { get; private set; }

    internal bool IsGone => IsDestroyed;

    /// <summary>Its object's first component of a type, or null.</summary>
    public T? GetComponent<T>()
        where T : class => GameObject.GetComponent<T>();

    void ISceneComponent.BindTo(GameObject owner)
    {
        _owner = _owner is null ? owner : throw Errors.SecondOwner(this, _owner);
        WantsStay = IsOverridden((Action<Collider>)OnTriggerStay) || IsOverridden((Action<Collision>)OnCollisionStay);

        static bool IsOverridden(Delegate message) => message.Method.DeclaringType != typeof(SceneBehaviour);
    }

    /// <summary>Called when its object starts to overlap a collider, and either is a trigger.</summary>
    protected virtual void OnTriggerEnter(Collider other) { }

    /// <summary>Called in each later fixed step of an overlap. Overriding it keeps the loop awake meanwhile.</summary>
    protected virtual void OnTriggerStay(Collider other) { }

    /// <summary>Called when an overlap ends, also because the other was disabled or destroyed.</summary>
    protected virtual void OnTriggerExit(Collider other) { }

    /// <summary>Called when its object meets a solid collider.</summary>
    protected virtual void OnCollisionEnter(Collision collision) { }

    /// <summary>Called in each later fixed step of a contact. Overriding it keeps the loop awake meanwhile.</summary>
    protected virtual void OnCollisionStay(Collision collision) { }

    /// <summary>Called when a contact ends, also because the other was disabled or destroyed.</summary>
    protected virtual void OnCollisionExit(Collision collision) { }

    /// <summary>Makes it a behaviour of the view, without waking it.</summary>
    internal void Attach(SceneView view)
    {
        if (_attached)
            return;
        _attached = true;
        Suspended = true;
        view.AddBehaviour(this);
    }

    /// <summary>Starts or stops it, to match its object.</summary>
    internal void Sync()
    {
        if (IsDestroyed || GameObject.World is not { } world)
            return;
        Attach(world.View);
        Suspended = !GameObject.ActiveInHierarchy;
    }

    internal void Receive(ContactPhase phase, bool isTrigger, in Collision collision)
    {
        if (!IsActiveAndEnabled)
            return;
        try
        {
            switch (phase, isTrigger)
            {
                case (ContactPhase.Enter, true):
                    OnTriggerEnter(collision.Collider);
                    break;
                case (ContactPhase.Stay, true):
                    OnTriggerStay(collision.Collider);
                    break;
                case (ContactPhase.Exit, true):
                    OnTriggerExit(collision.Collider);
                    break;
                case (ContactPhase.Enter, false):
                    OnCollisionEnter(collision);
                    break;
                case (ContactPhase.Stay, false):
                    OnCollisionStay(collision);
                    break;
                default:
                    OnCollisionExit(collision);
                    break;
            }
        }
        catch (Exception error) when (Widget.Screen is not null)
        {
            Widget.Screen.ReportError(error, Widget);
        }
    }
}
