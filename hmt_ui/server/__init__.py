"""What the `hmt` command serves beside Streamlit: slides for a class, and compressed scripts."""
